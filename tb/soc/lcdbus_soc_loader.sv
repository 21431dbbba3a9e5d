// Fills the simulated SoC's RAM from the file that +firmware=FILE names, so that one Verilated model
// serves every firmware.
module lcdbus_soc_loader;

  string file;

  initial if ($value$plusargs("firmware=%s", file)) $readmemh(file, lcdbus_soc_memory.words);

endmodule

bind lcdbus_soc_memory lcdbus_soc_loader loader ();
