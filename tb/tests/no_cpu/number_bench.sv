// A chain of numbers of every kind against plain division, with a user's writes at its head.
`timescale 1us / 1ns

module number_bench #(
    parameter int SEED   = 1,
    parameter int ROUNDS = 30
);
  localparam int Cases = 11, UsersCells = 60;

  reg clk = 0;
  reg [31:0] dice;
  reg [16:0] users_write = 0;
  wire [16:0] chain[Cases+1];
  wire [8*80-1:0] wanted[Cases];
  reg [8*80-1:0] shown = 0, users = 0, all;
  int seed = SEED, quiet = 0;

  assign chain[0] = users_write;

  // verilog_format: off
  number_case #(.WIDTH(1), .TAKES(1), .FIRST(0), .COLUMNS(40))
      case0 (.clk_i(clk), .dice_i(dice), .chain_i(chain[0]), .chain_o(chain[1]),
             .wanted_o(wanted[0]));
  number_case #(.WIDTH(1), .SIGNED(1), .TAKES(2), .FIRST(1), .COLUMNS(40))
      case1 (.clk_i(clk), .dice_i(dice), .chain_i(chain[1]), .chain_o(chain[2]),
             .wanted_o(wanted[1]));
  number_case #(.WIDTH(8), .SIGNED(1), .PLACES(1), .TAKES(5), .FIRST(3), .COLUMNS(40))
      case2 (.clk_i(clk), .dice_i(dice), .chain_i(chain[2]), .chain_o(chain[3]),
             .wanted_o(wanted[2]));
  number_case #(.WIDTH(4), .SIGNED(1), .PLACES(3), .FILL("0"), .TAKES(6), .FIRST(8), .COLUMNS(40))
      case3 (.clk_i(clk), .dice_i(dice), .chain_i(chain[3]), .chain_o(chain[4]),
             .wanted_o(wanted[3]));
  number_case #(.WIDTH(12), .SIGNED(1), .CELLS(3), .FIRST(14), .COLUMNS(40))
      case4 (.clk_i(clk), .dice_i(dice), .chain_i(chain[4]), .chain_o(chain[5]),
             .wanted_o(wanted[4]));
  number_case #(.WIDTH(9), .SIGNED(1), .PLACES(1), .CELLS(3), .FIRST(17), .COLUMNS(40))
      case5 (.clk_i(clk), .dice_i(dice), .chain_i(chain[5]), .chain_o(chain[6]),
             .wanted_o(wanted[5]));
  number_case #(.WIDTH(13), .BASE(16), .FILL("0"), .TAKES(4), .FIRST(20), .COLUMNS(40))
      case6 (.clk_i(clk), .dice_i(dice), .chain_i(chain[6]), .chain_o(chain[7]),
             .wanted_o(wanted[6]));
  number_case #(.WIDTH(10), .SIGNED(1), .FILL("0"), .CELLS(6), .FIRST(24), .COLUMNS(40))
      case7 (.clk_i(clk), .dice_i(dice), .chain_i(chain[7]), .chain_o(chain[8]),
             .wanted_o(wanted[7]));
  number_case #(.WIDTH(5), .BASE(2), .FILL("*"), .TAKES(5), .FIRST(30), .COLUMNS(40))
      case8 (.clk_i(clk), .dice_i(dice), .chain_i(chain[8]), .chain_o(chain[9]),
             .wanted_o(wanted[8]));
  number_case #(.WIDTH(130), .BASE(16), .CELLS(2), .FIRST(35), .COLUMNS(40))
      case9 (.clk_i(clk), .dice_i(dice), .chain_i(chain[9]), .chain_o(chain[10]),
             .wanted_o(wanted[9]));
  number_case #(.WIDTH(64), .SIGNED(1), .TAKES(20), .FIRST(40), .COLUMNS(40))
      case10 (.clk_i(clk), .dice_i(dice), .chain_i(chain[10]), .chain_o(chain[11]),
             .wanted_o(wanted[10]));
  // verilog_format: on

  wire [16:0] last = chain[Cases];

  always #1 clk = !clk;

  always @(posedge clk) begin
    quiet <= last[16] ? 0 : quiet + 1;
    if (last[16]) shown[8*last[15:8]+:8] <= last[7:0];
  end

  task automatic stir;
    reg [7:0] address, data;
    @(negedge clk);
    address = UsersCells + $urandom(seed) % 20;
    data = $urandom(seed);
    users_write = {$urandom(seed) % 3 != 0, address, data};
    if (users_write[16]) users[8*address+:8] = data;
    if ($urandom(seed) % 64 == 0) dice = $urandom(seed);
  endtask

  // The values are unknown at first.
  initial begin
    for (int round = 0; round < ROUNDS; round++) begin
      repeat (20 + $urandom(seed) % 300) stir;
      @(negedge clk) {users_write, dice} = {17'b0, $urandom(seed)};
      @(negedge clk) quiet = 0;
      wait (quiet == 1100);
      all = users;
      for (int at = 0; at < Cases; at++) all |= wanted[at];
      for (int at = 0; at < 80; at++) begin
        if (shown[8*at+:8] !== all[8*at+:8]) begin
          $fatal(1, "round %0d: cell %0d is %c, not %c", round, at, shown[8*at+:8], all[8*at+:8]);
        end
      end
    end
    $display("passed");
    $finish;
  end

  initial #(ROUNDS * 20_000) $fatal(1, "the numbers never stop writing");
endmodule
