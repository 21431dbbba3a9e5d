# Runs a vendor's script with no vendor's tool. Each command that Tcl lacks is printed, with tabs
# between its words.
#
# Usage: tclsh record.tcl SCRIPT THEN [ARGUMENT...]
# THEN runs after the script. It may set answers(WORDS), for a command that begins with those words.
package provide qsys 14.0

proc unknown {args} {
  puts [join $args \t]
  set key [lrange $args 0 1]
  return [expr {[info exists ::answers($key)] ? $::answers($key) : "<[lindex $args 0]>"}]
}

set argv [lassign $argv script then]
source $script
eval $then
