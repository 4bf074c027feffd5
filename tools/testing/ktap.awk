# SPDX-License-Identifier: GPL-2.0
#
# Turn a report of run-suite into the KTAP subtest $TITLE, less its own verdict.
# A test's output follows its verdict in the report, and precedes it in KTAP.

BEGIN { tests = 0 }

/^@@ (pass|fail|skip) / {
	name = $3
	gsub(/#/, "_", name)
	# KUnit's parser takes the subtest's name for the end of the subtest.
	if (name == ENVIRON["TITLE"])
		name = "test_" name
	reason = $0
	sub(/^@@ [a-z]+ [^ ]+ */, "", reason)
	if ($2 == "skip")
		reason = "SKIP " reason
	tests++
	verdict[tests] = ($2 == "fail" ? "not ok " : "ok ") tests " " name \
		(reason == "" ? "" : " # " reason)
	next
}

$0 != "" { output[tests] = output[tests] "    # " $0 "\n" }

END {
	print "    KTAP version 1"
	print "    # Subtest: " ENVIRON["TITLE"]
	print "    1.." tests
	printf "%s", output[0]
	for (test = 1; test <= tests; test++)
		print output[test] "    " verdict[test]
}
