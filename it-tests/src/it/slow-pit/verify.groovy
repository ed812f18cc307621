def outcomes = new File(basedir, 'target/pit-reports/mutations.csv').readLines()*.split(',')
        .groupBy { it[3] }.collectEntries { method, mutants -> [method, mutants.collect { it[5] }.countBy { it }] }

assert outcomes == [isValid: [KILLED: 3], code: [KILLED: 2], redeem: [KILLED: 1], bonus: [SURVIVED: 5]]
