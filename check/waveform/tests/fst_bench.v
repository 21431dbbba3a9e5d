// Every kind of signal that an FST stores in a way of its own, moving at random with seed 1.
//
//   +file=NAME          the dump
//   +flush_every=N      steps in each block of changes
//   +hang               at the end, prints "ready" and never finishes
`timescale 1ns / 1ps

module fst_bench;

  reg e = 1'b0;
  reg rs;  // unknown for a while
  reg [7:0] db = 8'h00;
  // verilog_lint: waive packed-dimensions-range-ordering
  reg [0:4] rising = 5'b0z1x0;
  reg [199:0] wide = 0;  // its chain is long enough for FastLZ's second level
  reg [3:0] still = 4'd9;
  reg twin_a = 1'b0;  // these two share a chain
  reg twin_b = 1'b0;
  wire same_net = e;
  wire open_net;
  real volts = 0.0;
  event pulse;

  reg [8*64-1:0] file;
  integer flush_every, step;
  integer seed = 1;
  // No parameter: fst2vcd loses the value that Icarus 12 gives one before time 0.
  integer steps = 5000;

  initial begin
    if (!$value$plusargs("file=%s", file) || !$value$plusargs("flush_every=%d", flush_every))
      $finish;
    $dumpfile(file);
    $dumpvars(0, fst_bench);
    for (step = 1; step <= steps; step = step + 1) begin
      #(1 + $urandom(seed) % 300) e = !e;
      if (step > 10 && step % 3 == 0) rs = step % 99 == 0 ? 1'bz : !(rs === 1'b1);
      if (step % 7 == 0) db = step % 49 == 0 ? 8'b1x0z_zzzz : $urandom(seed);
      if (step % 1500 == 0) rising = ~rising;
      wide = {wide, step[9:2]};
      {twin_a, twin_b} = {2{step[4]}};
      volts = volts + 0.5;
      ->pulse;
      if (step % flush_every == 0) $dumpflush;
    end
    // verilog_lint: waive plusarg-assignment
    if ($test$plusargs("hang")) begin
      #1 e = !e;
      #1 e = !e;
      #1 $display("ready");
      $fflush;
      forever #1;
    end
  end

endmodule
