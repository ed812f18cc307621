['derived', 'at-a-pointcut'].each { run ->
    def outcomes = new File(basedir, "target/$run/mutations.csv").readLines()*.split(',')
            .groupBy { it[3] }.collectEntries { method, mutants -> [method, mutants.countBy { it[5] }] }

    assert outcomes == [isValid: [KILLED: 3], code: [KILLED: 2], redeem: [KILLED: 1], bonus: [SURVIVED: 6]]
}
true
