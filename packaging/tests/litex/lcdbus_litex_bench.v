// Watches the pads of the example LiteX SoC while it runs firmware.c. Half a clock is the unit.
`timescale 1ns / 1ns
`default_nettype none

module lcdbus_litex_bench;

  localparam integer Bit = 2 * 2_000_000 / 9600;

  reg clk = 0;
  always #1 clk = !clk;

  wire e, rs, rw, cs_n, sck, mosi, tx;
  tri1 scl, sda;
  // The panel answers a read with "w".
  wire [3:0] db = e && rw ? 4'h7 : 4'hz;

  example soc (
      .clk(clk),
      .lcd_e(e),
      .lcd_rs(rs),
      .lcd_rw(rw),
      .lcd_db(db),
      .cog_cs_n(cs_n),
      .cog_clk(sck),
      .cog_mosi(mosi),
      .bridge_tx(tx),
      .bridge_scl(scl),
      .bridge_sda(sda)
  );

  reg [15:0] parallel = 0;
  reg [7:0] spi = 0, uart = 0, i2c = 0;
  always @(negedge e) if (rs && !rw) parallel <= {parallel, db};
  always @(posedge sck) if (!cs_n) spi <= {spi, mosi};

  initial begin
    @(negedge tx) #(Bit / 2);
    repeat (8) #Bit uart = {tx, uart[7:1]};
    @(negedge sda);
    repeat (8) @(posedge scl) i2c = {i2c, sda};
  end

  initial begin
    #(24 * Bit);
    $display("parallel %s, SPI %s, UART %s, I2C address %h", parallel, spi, uart, i2c);
    $finish;
  end

endmodule

`default_nettype wire
