assert System.getenv('JDK25_HOME') : 'Set JDK25_HOME to the folder of a JDK 25.'
