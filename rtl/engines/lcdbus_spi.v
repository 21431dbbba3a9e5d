// SPI engine: mode 3, most significant bit first, one byte to a select. Serves the ST7032, which
// also reads RS, and the PIC bridge. Each column is one step of the serial timer.
//
//           | select |  bit 7  |  bit 6  | ... |  bit 0  | hold | gap |
//   cs_n  --\____________________________ ... __________________/-------
//   sck   -----------\____/----\____/---- ... -\____/-------------------
//   sdo              X=========X========= ... =X========================
//   rs    ==X============================ ... ==========================
//
// The select stays low for two steps after the last rising edge, and RS stays for three: the
// ST7032's holds are longer than its clock period.
`default_nettype none

module lcdbus_spi (
    input wire clk_i,
    input wire rst_i,
    input wire park_i,  // a hold time after reset: lower SDO and RS
    input wire step_i,  // half a clock period has passed; the timer runs while valid_i is high

    // Request, held until ready_o
    input  wire       valid_i,
    output reg        ready_o,
    input  wire [7:0] data_i,
    input  wire       command_i, // RS low

    // Pins
    output reg cs_n_o,
    output reg sck_o,
    output reg sdo_o,
    output reg rs_o
);

  // `slot` names what the next step begins. 0 to 15 are the two halves of each bit.
  localparam [4:0] SlotSelect = 5'd31;
  localparam [4:0] SlotGap = 5'd17;
  localparam [4:0] SlotDone = 5'd18;

  reg  [4:0] slot;

  wire       advance = step_i && valid_i && !rst_i;
  wire       falling = !slot[4] && !slot[0];

  initial begin
    cs_n_o = 1'b1;
    sck_o  = 1'b1;
    sdo_o  = 1'b0;
    rs_o   = 1'b0;
  end

  always @(posedge clk_i) begin
    if (advance) begin
      slot   <= slot + 1'b1;
      cs_n_o <= slot == SlotGap || slot == SlotDone;
      sck_o  <= !falling;
      rs_o   <= !command_i;
      if (falling) sdo_o <= data_i[~slot[3:1]];
    end
    ready_o <= advance && slot == SlotDone;
    if (rst_i || ready_o) begin
      slot   <= SlotSelect;
      cs_n_o <= 1'b1;
      sck_o  <= 1'b1;
    end
    if (park_i) {sdo_o, rs_o} <= 2'b0;
  end

endmodule

`default_nettype wire
