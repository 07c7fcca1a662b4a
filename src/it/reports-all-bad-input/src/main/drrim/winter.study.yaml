formatVersion: 1
data: [tables]
attacklevl: 5%
