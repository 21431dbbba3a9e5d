// lcdbus_console, or lcdbus_text with three numbers, on one link: the golden model's glass against a
// plain grid, after each of several random bursts.
`timescale 1ns / 1ns

module links_bench #(
    parameter PANEL = "hd44780-16x2",
    parameter LINK = "parallel8",
    parameter int COLUMNS = 16,
    parameter int ROWS = 2,
    parameter int CONSOLE = 1,
    parameter int SEED = 1,
    parameter int ROUNDS = 6
);
  localparam int Cases = 3;
  localparam int Polls = LINK == "parallel4";
  localparam Text = "Hi\nyo";

  reg clk = 0, rst = 0, valid = 0;
  reg [ 7:0] data;
  reg [31:0] dice;
  wire ready, synced, error, e, rs, rw, db_oe, cs_n, sck, sdo, spi_rs, rst_n, tx;
  wire scl_oe, sda_oe, acknowledge;
  wire [7:0] db, read_data;
  wire [16:0] chain[Cases+1];
  wire [8*80-1:0] wanted[Cases];
  wire sda = !sda_oe && !acknowledge;
  int seed = SEED;

  always #500 clk = !clk;

  // verilog_format: off
  `define PINS \
      .clk_i(clk), .rst_i(rst), .synced_o(synced), .error_o(error), .lcd_e_o(e), .lcd_rs_o(rs), \
      .lcd_rw_o(rw), .lcd_db_o(db), .lcd_db_oe_o(db_oe), .lcd_db_i(read_data), \
      .lcd_spi_cs_n_o(cs_n), .lcd_spi_sck_o(sck), .lcd_spi_sdo_o(sdo), .lcd_spi_rs_o(spi_rs), \
      .lcd_rst_n_o(rst_n), .lcd_uart_tx_o(tx), .lcd_scl_i(!scl_oe), .lcd_scl_oe_o(scl_oe), \
      .lcd_sda_i(sda), .lcd_sda_oe_o(sda_oe)

  // verilog_lint: waive-start module-port
  if (CONSOLE != 0) begin : gen_console
    lcdbus_console #(.CLK_HZ(1_000_000), .PANEL(PANEL), .LINK(LINK), .USE_BUSY_FLAG(Polls),
                     .TEXT(Text)) dut (
        .valid_i(valid), .ready_o(ready), .data_i(data), `PINS);
  end else begin : gen_numbers
    assign chain[0] = 0;
    number_case #(.WIDTH(10), .SIGNED(1), .PLACES(1), .TAKES(5), .FIRST(0), .COLUMNS(COLUMNS))
        case0 (.clk_i(clk), .dice_i(dice), .chain_i(chain[0]), .chain_o(chain[1]),
               .wanted_o(wanted[0]));
    number_case #(.WIDTH(8), .CELLS(2), .FIRST(6), .COLUMNS(COLUMNS))
        case1 (.clk_i(clk), .dice_i(dice), .chain_i(chain[1]), .chain_o(chain[2]),
               .wanted_o(wanted[1]));
    number_case #(.WIDTH(16), .BASE(16), .TAKES(4), .FIRST(COLUMNS * ROWS - 4), .COLUMNS(COLUMNS))
        case2 (.clk_i(clk), .dice_i(dice), .chain_i(chain[2]), .chain_o(chain[3]),
               .wanted_o(wanted[2]));
    lcdbus_text #(.CLK_HZ(1_000_000), .PANEL(PANEL), .LINK(LINK), .USE_BUSY_FLAG(Polls)) dut (
        .write_i(chain[3][16]), .address_i(chain[3][15:8]), .data_i(chain[3][7:0]), `PINS);
  end
  // verilog_lint: waive-stop module-port

  lcdbus_panel #(.PANEL(PANEL), .LINK(LINK), .CORNER("slow")) panel (
      .clk_i(clk), .e_i(e), .rs_i(LINK == "spi" ? spi_rs : rs), .rw_i(rw), .db_i(db),
      .db_oe_i(db_oe), .db_o(read_data), .db_oe_o(), .cs_n_i(cs_n), .sck_i(sck), .sdi_i(sdo),
      .rst_n_i(rst_n), .rx_i(tx), .scl_i(!scl_oe), .sda_i(sda), .sda_oe_o(acknowledge));
  plain_grid #(.COLUMNS(COLUMNS), .ROWS(ROWS), .TEXT(Text)) grid ();
  // verilog_format: on

  task automatic send(input [7:0] value);
    {valid, data} <= {1'b1, value};
    do @(posedge clk); while (ready !== 1'b1);
    {valid, data} <= {1'b0, {8{1'bx}}};
    grid.take(value);
  endtask

  // Some of it comes while the one before is still on its way to the glass.
  task automatic burst;
    repeat (CONSOLE != 0 ? 10 + $unsigned(
        $urandom(seed)
    ) % (2 * COLUMNS * ROWS) : 3) begin
      if ($urandom(seed) % 8 == 0) repeat ($urandom(seed) % 700) @(posedge clk);
      if (CONSOLE != 0) send(grid.byte_for($urandom(seed), $urandom(seed) % 4 != 0));
      else dice = $urandom(seed);
    end
    repeat (CONSOLE != 0 ? 1 : 150) @(posedge clk);
  endtask

  task automatic compare;
    reg [8*80-1:0] numbers;
    reg [7:0] code;
    string row;
    numbers = wanted[0] | wanted[1] | wanted[2];
    for (int at = 0; at < COLUMNS * ROWS; at++) begin
      row  = panel.row(at / COLUMNS);
      code = CONSOLE != 0 ? grid.cells[at] : numbers[8*at+:8] != 0 ? numbers[8*at+:8] : " ";
      if (row[at%COLUMNS] !== code) $fatal(1, "cell %0d should be %c", at, code);
    end
    if (!panel.visible() || panel.errors() != 0 || error !== 1'b0) $fatal(1, "it has failed");
  endtask

  // The first burst comes at once, long before the panel is up.
  initial begin
    #1;
    repeat (ROUNDS) begin
      burst;
      while (synced !== 1'b1) @(posedge clk);
      compare;
    end
    $display("passed");
    $finish;
  end

  initial #2_000_000_000 $fatal(1, "it never synced");
endmodule
