skipSlowBuilds == 'false'
