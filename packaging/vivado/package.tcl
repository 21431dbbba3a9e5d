# Packages a bus top as Vivado IP, in which CLK_HZ follows the block design's clock.
#
# Usage: vivado -mode batch -source package.tcl -tclargs axil|apb|ahb FOLDER
set here [file dirname [file normalize [info script]]]
set rtl [file normalize $here/../../rtl]

lassign $argv bus folder
if {[llength $argv] != 2 || $bus ni {axil apb ahb}} {
  error "usage: vivado -mode batch -source package.tcl -tclargs axil|apb|ahb FOLDER"
}
set top lcdbus_$bus
set folder [file normalize $folder/$top]
if {[file exists $folder]} {
  error "$folder is there already; remove it, or choose another folder"
}

file mkdir $folder/src $folder/bd
file copy {*}[glob -directory $rtl core/*.v engines/*.v] $rtl/bus/$top.v $folder/src
file copy $here/bd.tcl $folder/bd

# The attributes in the RTL give the interfaces.
create_project -in_memory
add_files [glob -directory $folder/src *.v]
set_property top $top [current_fileset]
ipx::package_project -root_dir $folder -vendor lcdbus -library lcdbus -taxonomy /UserIP
set core [ipx::current_core]
set_property display_name "lcdbus character LCD" $core
set_property auto_family_support_level level_2 $core

# Vivado makes a memory map for AXI by itself. It gives each slave at least 4 KB.
if {$bus ne "axil"} {
  set block [ipx::add_address_block registers [ipx::add_memory_map s_$bus $core]]
  set_property -dict {range 4096 width 32 usage register} $block
  set_property slave_memory_map_ref s_$bus [ipx::get_bus_interfaces s_$bus -of_objects $core]
}

set hooks [ipx::add_file_group -type xilinx_blockdiagram {} $core]
set_property type tclSource [ipx::add_file bd/bd.tcl $hooks]

ipx::create_xgui_files $core
ipx::update_checksums $core
ipx::check_integrity $core
ipx::save_core $core
