// A letter over each serial link, bit by bit. The last line is the verdict.
`timescale 1us / 1ns

module serial_bench;
  reg tx = 1'b1, cs_n = 1'b1, sck = 1'b1, sdi = 1'b0;
  reg bus = 1'b0, scl_low = 1'b0, sda_low = 1'b0;
  wire scl0, sda0, scl1, sda1;
  int acknowledged = 0;

  assign scl0 = scl_low && !bus ? 1'b0 : 1'bz;
  assign sda0 = sda_low && !bus ? 1'b0 : 1'bz;
  assign scl1 = scl_low && bus ? 1'b0 : 1'bz;
  assign sda1 = sda_low && bus ? 1'b0 : 1'bz;

  // verilog_format: off
  lcdbus_panel_uart #(.BAUD(19200)) uart (.rx_i(tx));
  lcdbus_panel_spi #(.PANEL("nhd-0216s3z")) spi (
      .cs_n_i(cs_n), .sck_i(sck), .sdi_i(sdi), .rs_i(1'b1), .rst_n_i(1'b1));
  lcdbus_panel_i2c #(.PANEL("nhd-0216s3z"), .I2C_ADDRESS('h31)) i2c (.scl_io(scl0), .sda_io(sda0));
  lcdbus_panel_backpack #(.I2C_ADDRESS('h3f), .WAIVE("wake-up")) backpack (
      .scl_io(scl1), .sda_io(sda1));
  // verilog_format: on

  task automatic on_uart(input [7:0] value);
    for (int at = -1; at < 9; at++) begin
      tx = at == 8 || (at >= 0 && value[at]);
      #52;
    end
  endtask

  task automatic on_spi(input [7:0] value);
    cs_n = 1'b0;
    for (int at = 7; at >= 0; at--) begin
      #10{sck, sdi} = {1'b0, value[at]};
      #10 sck = 1'b1;
    end
    #10 cs_n = 1'b1;
  endtask

  // The last `count` of `bytes`, in one transfer.
  task automatic on_i2c(input int count, input [8*8-1:0] bytes);
    #10 sda_low = 1'b1;
    for (int at = 9 * count - 1; at >= 0; at--) begin
      #10 scl_low = 1'b1;
      #5 sda_low = at % 9 != 0 && !bytes[at/9*8+at%9-1];
      #10 scl_low = 1'b0;
      #5 if (at % 9 == 0 && (bus ? sda1 : sda0) === 1'b0) acknowledged++;
    end
    #10 scl_low = 1'b1;
    #5 sda_low = 1'b1;
    #10 scl_low = 1'b0;
    #10 sda_low = 1'b0;
  endtask

  initial begin
    #130_000;
    on_spi("S");
    on_i2c(2, 64'h62_49);
    on_i2c(1, 64'h50);  // no one is at this address
    // The expander starts with E high. Then 4-bit mode, and the two nibbles of a B.
    #10 bus = 1'b1;
    on_i2c(6, 64'h7e_ff_fb_28_2c_28);
    on_i2c(6, 64'h7e_49_4d_49_2d_29);
    on_uart(8'hd0);  // its last bits are high, so it ends with no edge
    $display("verdict: |%s| |%s| |%s| |%s|, %0d acknowledged, errors %0d %0d %0d %0d", uart.row(0),
             spi.row(0), i2c.row(0), backpack.row(0), acknowledged, uart.errors(), spi.errors(),
             i2c.errors(), backpack.errors());
    $finish;
  end
endmodule
