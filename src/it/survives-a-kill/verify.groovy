assert new File(basedir, 'build.log').text =~ /quick +optimal +[\d.]+ +[\d.]+ +cached/
