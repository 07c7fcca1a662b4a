// Commit f0b9c79.
stored = 'first-release'
tableCount = 42
totalCost = '5127.139'
evaluate(new File(repositoryRoot, 'src/it/release.groovy'))
