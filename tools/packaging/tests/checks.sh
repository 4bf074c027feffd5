# shellcheck shell=bash
#
# Running routes of checks as root, in namespaces of their own. The script that
# uses this sets LOGS, and has prepare_routes and a function route_NAME for each.

# check FUNCTION [ARGUMENT...]: one test, named after its function
check()
{
	local log=$LOGS/$ROUTE-$1.log status

	set +e
	(set -e; "$@") 3>&1 >"$log" 2>&1
	status=$?
	set -e
	if ((status == 0)); then
		echo "ok   $ROUTE: ${1//_/ }" | tee -a "$RESULTS"
	else
		echo "FAIL $ROUTE: ${1//_/ }; see $log" | tee -a "$RESULTS"
		tail -n 15 "$log" | sed 's/^/     /'
	fi
}

# A repository of the tree as it is now, committed or not
commit_tree()
{
	local git=(git -C "$WORK/source" -c user.name=test -c user.email=test@example.org)

	mkdir "$WORK/source"
	git -C "$ROOT" -c "safe.directory=$ROOT" ls-files -z --cached --others --exclude-standard |
		tar -C "$ROOT" -c --null --ignore-failed-read -T - |
		tar -C "$WORK/source" -x --no-same-owner
	"${git[@]}" init -q
	"${git[@]}" add -A
	"${git[@]}" commit -q -m 'The tree under test'
}

clean_up()
{
	rm -rf --one-file-system "$WORK"
	[[ -z ${SUDO_UID-} ]] || chown -hR "$SUDO_UID:${SUDO_GID-}" "$BUILD"
}

follow_routes()
{
	rm -rf "$LOGS"
	mkdir -p "$LOGS"
	RESULTS=$LOGS/results
	prepare_routes
	commit_tree
	for ROUTE; do
		say "Taking the route '$ROUTE', which may be silent for some minutes"
		"route_$ROUTE"
	done
	echo "$(grep -c ^ok "$RESULTS") passed, $(grep -c ^FAIL "$RESULTS") failed"
	! grep -q ^FAIL "$RESULTS"
}

# run_routes NAME...: the mounts and processes of the roots end with their namespaces.
run_routes()
{
	local route

	for route; do
		declare -F "route_$route" >/dev/null ||
			die "no route is called '$route'; Documentation/development/testing.rst lists them"
	done
	if ((EUID)); then
		as_root env ${http_proxy:+"http_proxy=$http_proxy"} "$0" "$@"
	elif [[ ${WORK-} && $$ == 1 ]]; then
		# The first process of a namespace gets only the signals that it traps.
		trap 'exit 130' INT TERM
		follow_routes "$@"
	else
		WORK=$(mktemp -d -p /var/tmp)
		trap clean_up EXIT
		WORK=$WORK unshare --mount --pid --fork --kill-child --mount-proc "$0" "$@"
	fi
}
