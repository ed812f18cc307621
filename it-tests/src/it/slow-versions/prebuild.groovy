[21, 25].each { assert System.getenv("JDK${it}_HOME") : "Set JDK${it}_HOME to the folder of a JDK ${it}." }
true
