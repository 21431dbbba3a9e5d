// The one place that reaches into the RTL: `index`, the I2C engine's bit counter, passes through
// here. As a byte or a recovery clock begins, it may jump together with the checker's own count.
//
// That only adds behaviour, since it need never jump, so what is proved holds for the real engine.
// It brings the ends of the bytes within a few dozen clocks of reset, where the solver closes.
`default_nettype none

module lcdbus_formal_i2c_shortcut (
    input wire may_skip_i,
    input wire [3:0] skip_to_i,
    output wire skip_o,
    input wire [3:0] index_i,  // as the register holds it
    output wire [3:0] index_o  // as the engine's logic sees it
);

  localparam integer AckBit = 8;

  assign skip_o  = may_skip_i && skip_to_i <= AckBit;
  assign index_o = skip_o ? skip_to_i : index_i;

endmodule

`default_nettype wire
