// Under Verilator, lcdbus_panel moves its outputs only at the edges of a clock. This one runs just
// while they may move, so that a bench need not wire one. It needs --timing, which --binary includes.
`default_nettype none

// verilator lint_off TIMESCALEMOD
module lcdbus_panel_ticker #(
    parameter int STEP_NS = 10
) (
    input  wire active_i,  // it runs while this is high, and a little longer
    output bit  tick_o
);

`ifdef VERILATOR
  timeunit 1ns; timeprecision 1ns;

  // Once it has inlined a module, version 5.006 takes its delays in the unit of the one above.
  /* verilator no_inline_module */

  localparam int StepsAfter = 20;

  initial begin
    forever begin
      wait (active_i);
      while (active_i) #(STEP_NS) tick_o = !tick_o;
      repeat (StepsAfter) #(STEP_NS) tick_o = !tick_o;
    end
  end
`endif

endmodule
// verilator lint_on TIMESCALEMOD

`default_nettype wire
