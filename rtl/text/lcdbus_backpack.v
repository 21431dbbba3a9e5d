// Turns each request for an HD44780 into the bytes for a PCF8574's port that strobe it in.
//
//            | first | setup | high pulse | high rest | low pulse | low rest |
//   E        ________________/------------\___________/-----------\__________
//   DB7-DB4  ================X= high nibble ==========X= low nibble =========
//
// A byte sets RS up in its first phase and skips the second, and a lone nibble ends after the high
// half. A lone nibble is a wake-up, before which the port may be in any state; after power-on that is
// all ones, E included. So its first byte is all ones but E, which ends no write.
`default_nettype none

module lcdbus_backpack #(
    parameter [8*16-1:0] ORDER = "common"  // of the port's bits; or "lcm1602", "mjkdz" or "lcdxio"
) (
    input wire clk_i,
    input wire rst_i,

    // Request, held until ready_o
    input  wire [7:0] data_i,
    input  wire       command_i,  // RS is low
    input  wire       nibble_i,   // only the high half is sent
    output wire       ready_o,

    // The I2C engine, whose request is valid for as long as this one is
    output wire [7:0] port_o,
    input  wire       ready_i,  // port_o has been sent,
    input  wire       failed_i  // or the transfer has failed
);

  localparam [2:0] First = 3'd0;
  localparam [2:0] Setup = 3'd1;
  localparam [2:0] HighPulse = 3'd2;
  localparam [2:0] HighRest = 3'd3;
  localparam [2:0] LowPulse = 3'd4;
  localparam [2:0] LowRest = 3'd5;

  reg [2:0] phase;

  wire all_ones = nibble_i && phase == First;
  wire e = phase == HighPulse || phase == LowPulse;
  wire rs = all_ones || !command_i;
  wire rw = all_ones;
  wire low_half = phase == LowPulse || phase == LowRest;
  wire [3:0] db = all_ones ? 4'hf : low_half ? data_i[3:0] : data_i[7:4];

  assign ready_o = ready_i && (failed_i || phase == (nibble_i ? HighRest : LowRest));

  always @(posedge clk_i) begin
    if (ready_i) phase <= phase != First ? phase + 1'b1 : nibble_i ? Setup : HighPulse;
    if (rst_i || ready_o) phase <= First;
  end

  // The constant bit is the backlight, which is always on.
  generate
    if (ORDER == "common") begin : gen_common
      assign port_o = {db, 1'b1, e, rw, rs};
    end else if (ORDER == "lcm1602") begin : gen_lcm1602
      assign port_o = {db, 1'b0, e, rw, rs};
    end else if (ORDER == "mjkdz") begin : gen_mjkdz
      assign port_o = {1'b0, rs, rw, e, db};
    end else if (ORDER == "lcdxio") begin : gen_lcdxio
      assign port_o = {1'b0, e, rw, rs, db};
    end else begin : gen_bad_order
      lcdbus_error_BACKPACK_must_be_common_lcm1602_mjkdz_or_lcdxio error ();
    end
  endgenerate

endmodule

`default_nettype wire
