// Commit 958ea61.
stored = 'second-release'
tableCount = 86
totalCost = '5188.872'
evaluate(new File(repositoryRoot, 'src/it/release.groovy'))
