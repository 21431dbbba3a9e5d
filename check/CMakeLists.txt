# From anyone's waveform to a verdict. Nothing here needs Verilator, or starts a process.
add_subdirectory(files)
add_subdirectory(waveform)
add_subdirectory(pins)
add_subdirectory(report)
add_subdirectory(diagnosis)
