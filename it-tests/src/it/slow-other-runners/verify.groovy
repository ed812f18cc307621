def (platform, testng) = new File(basedir, 'build.log').text.split('Scanning for projects').tail()

assert platform.contains('Tests run: 2, Failures: 0, Errors: 0')
assert platform.contains('com.acme.SpockTest was run by the engine "spock", which ignores its @Surrogate')
assert platform.contains('com.acme.VintageTest was run by the engine "junit-vintage", which ignores its @MockMethodOf,' +
        ' so the real code ran. Give it a @Rule SurrogateRule.')

assert testng.contains('Total tests run: 1, Failures: 0, Skips: 0')
assert testng.contains("com.acme.ByTestNG has TestNG's @Test, which ignores Surrogate's annotations.")
