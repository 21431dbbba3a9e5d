#include "cli/command.hpp"

int main(int argc, char** argv) { return lcdbus::cli::run_command(argc, argv); }
