// Runs lcdbus_text until the glass shows its initial text, and dumps the panel's pins. It prints a
// line for any X on an output.
`timescale 1ns / 1ns
`default_nettype none

module text_bench #(
    parameter [8*16-1:0] PANEL = "hd44780-16x2",
    parameter [8*16-1:0] LINK = "parallel8",
    parameter [8*84-1:0] TEXT = "",
    parameter integer USE_BUSY_FLAG = 0,
    parameter integer I2C_ADDRESS = 0,
    parameter [8*16-1:0] BACKPACK = "common",
    parameter integer SUPPLY_5V = 0,
    parameter integer RESET_CLOCKS = 1,
    parameter integer BLANK_NS = 0  // the block RAMs read zero for so long, as an iCE40's do
);

  localparam integer Period = 500;  // ns
  localparam integer TickClocks = 2;

  reg clk = 1'b0;
  reg rst = RESET_CLOCKS != 0;
  wire synced, error, e, rs, rw, db_oe, cs_n, sck, sdo, spi_rs, rst_n, tx, scl_oe, sda_oe;
  wire [7:0] db;

  // The I2C device acknowledges each ninth bit. A START is followed by a fall of SCL of its own.
  integer falls = 0;
  wire scl = !scl_oe;
  wire sda = !sda_oe && !(falls != 0 && falls % 9 == 0);
  always @(posedge sda_oe) if (scl) falls = 0;
  always @(negedge scl) falls = falls + 1;

  lcdbus_text #(
      .CLK_HZ(1_000_000_000 / Period),
      .PANEL(PANEL),
      .LINK(LINK),
      .TEXT(TEXT),
      .USE_BUSY_FLAG(USE_BUSY_FLAG),
      .I2C_ADDRESS(I2C_ADDRESS),
      .BACKPACK(BACKPACK),
      .SUPPLY_5V(SUPPLY_5V)
  ) text (
      .clk_i(clk),
      .rst_i(rst),
      .write_i(1'b0),
      .address_i(8'b0),
      .data_i(8'b0),
      .synced_o(synced),
      .error_o(error),
      .lcd_e_o(e),
      .lcd_rs_o(rs),
      .lcd_rw_o(rw),
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(8'h00),
      .lcd_spi_cs_n_o(cs_n),
      .lcd_spi_sck_o(sck),
      .lcd_spi_sdo_o(sdo),
      .lcd_spi_rs_o(spi_rs),
      .lcd_rst_n_o(rst_n),
      .lcd_uart_tx_o(tx),
      .lcd_scl_i(scl),
      .lcd_scl_oe_o(scl_oe),
      .lcd_sda_i(sda),
      .lcd_sda_oe_o(sda_oe)
  );

  // Icarus is slow, so the clock stops while the bench counts most of a long wait off by itself.
  // The pins keep their times.
  integer waited = 0;  // clocks; a wait that moves a pin takes two to do so

  task automatic skip_waiting;
    integer ticks;
    begin
      waited = text.pacer.waiting ? waited + 1 : 0;
      ticks  = text.pacer.count[15:0] - 2;
      if (waited > 2 && !text.pacer.expired && ticks > 0 && text.links.idle_o) begin
        text.pacer.count = text.pacer.count - ticks;
        #(ticks * TickClocks * Period);
      end
      if (text.St7032 != 0 && text.scanner.settling && !text.scanner.forced &&
          !text.scanner.elapsed && text.scanner.interval.count > 100) begin
        #((text.scanner.interval.count - 100) * Period);
        text.scanner.interval.count = 100;
      end
    end
  endtask

  wire [11:0] parallel_pins = {e, rs, rw, db, db_oe};
  wire [ 7:0] serial_pins = {cs_n, sck, sdo, spi_rs, rst_n, tx, scl_oe, sda_oe};

  always begin
    #(Period / 2) clk = 1'b1;
    #(Period / 2) clk = 1'b0;
    if (^{synced, parallel_pins, serial_pins} === 1'bx || error !== 1'b0) begin
      $display("an output is X, or the link has failed, at %0t ns", $time);
      $finish;
    end
    if (synced) $finish;
    if (!rst) skip_waiting;
  end

  initial #(RESET_CLOCKS * Period) rst = 1'b0;

  initial begin
    if (BLANK_NS != 0) begin
      force text.word = 8'h00;
      force text.code = 8'h00;
      force text.shown = 8'h00;
      #BLANK_NS;
      release text.word;
      release text.code;
      release text.shown;
    end
  end

  initial begin
    $dumpfile("pins.vcd");
    $dumpvars(1, e, rs, rw, db, cs_n, sck, sdo, spi_rs, rst_n, tx, scl, sda);
    #900_000_000 $display("never synced");
    $finish;
  end

endmodule

`default_nettype wire
