// lcdbus_console and lcdbus_text each know a panel's size, and must agree.
module size_bench #(
    parameter PANEL = "hd44780-16x2",
    parameter LINK = "parallel8",
    parameter int SEED = 1
);
  lcdbus_console #(
      .PANEL(PANEL),
      .LINK (LINK)
  ) dut ();

  initial if (dut.Columns == dut.text.Columns && dut.Rows == dut.text.Rows) $display("passed");
endmodule
