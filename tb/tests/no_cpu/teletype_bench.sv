// The console's cursor against a plain grid, after every one of many random bytes.
`timescale 1us / 1ns

module teletype_bench #(
    parameter int COLUMNS = 16,
    parameter int ROWS = 2,
    parameter [8*84-1:0] TEXT = "",
    parameter int SEED = 1
);
  localparam int Cells = COLUMNS * ROWS;

  reg clk = 0, hold = 0, valid = 0;
  reg [7:0] data;
  wire ready, write;
  wire [7:0] address, written;
  reg [7:0] ram[128];
  int seed = SEED, waited;

  // verilog_format: off
  lcdbus_teletype #(.COLUMNS(COLUMNS), .ROWS(ROWS), .TEXT(TEXT)) dut (
      .clk_i(clk), .hold_i(hold), .valid_i(valid), .ready_o(ready), .data_i(data), .write_o(write),
      .address_o(address), .data_o(written));
  plain_grid #(.COLUMNS(COLUMNS), .ROWS(ROWS), .TEXT(TEXT)) grid ();
  // verilog_format: on

  // As lcdbus_text with SCROLLS, but the row below the screen is unknown until it is written.
  always @(posedge clk) begin
    if (write !== 1'b0 && address < 192) ram[address] <= written;
    else if (write !== 1'b0) begin
      for (int at = 0; at < Cells + COLUMNS; at++)
      ram[at] <= at < Cells ? ram[at+COLUMNS] : {8{1'bx}};
    end
  end

  task automatic tick;
    #1 clk = 1;
    #1 clk = 0;
  endtask

  // The bus carries anything while the console is not ready, or not given a byte.
  task automatic send(input [7:0] value);
    case ($unsigned(
        $urandom(seed)
    ) % 3)
      0: {valid, hold, data} = {2'b11, {8{1'bx}}};
      1: {valid, hold, data} = {2'b00, {8{1'bx}}};
      default: {valid, hold, data} = {2'bx0, {8{1'bx}}};
    endcase
    if ($urandom(seed) % 4 == 0) tick;
    {valid, hold, data} = {2'b10, value};
    #1 if (ready !== 1'b1) $fatal(1, "it is not ready");
    tick;
    grid.take(value);
    for (waited = 0; ready !== 1'b1; waited++) begin
      if (waited == (value == 8'h0c ? Cells : COLUMNS + 1)) $fatal(1, "it is busy for too long");
      data = $urandom(seed);
      tick;
    end
  endtask

  initial begin
    #1 for (int at = 0; at < Cells; at++) ram[at] = grid.cells[at];
    for (int count = 0; count < 800; count++) begin
      data = $urandom(seed);
      send(count % 9 == 8 ? data : grid.byte_for($urandom(seed), count / 100 % 3 != 0));
      for (int at = 0; at < Cells; at++) begin
        if (ram[at] !== grid.cells[at]) $fatal(1, "byte %0d: cell %0d", count, at);
      end
    end
    $display("passed");
    $finish;
  end
endmodule
