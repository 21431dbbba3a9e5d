// UART transmitter: 8 data bits, no parity, one stop bit. Each column is one step of the serial
// timer.
//
//            | start | bit 0 | bit 1 | ... | bit 7 | stop |
//   tx     --\_______X=======X=======X ... X=======/--------
//   ready_o __________________________ ... _______________/\_
`default_nettype none

module lcdbus_uart (
    input wire clk_i,
    input wire rst_i,
    input wire step_i, // a bit time has passed; the timer runs while valid_i is high

    // Request, held until ready_o
    input  wire       valid_i,
    output reg        ready_o,
    input  wire [7:0] data_i,

    // Pin
    output reg tx_o
);

  // `slot` names what the next step begins. 0 to 7 are the data bits, and 8 is the stop bit.
  localparam [3:0] SlotStart = 4'd15;
  localparam [3:0] SlotDone = 4'd9;

  reg  [3:0] slot;

  wire       advance = step_i && valid_i;

  initial tx_o = 1'b1;

  always @(posedge clk_i) begin
    if (advance) begin
      slot <= slot + 1'b1;
      tx_o <= slot[3] ? slot != SlotStart : data_i[slot[2:0]];
    end
    ready_o <= advance && slot == SlotDone && !rst_i;
    if (rst_i || ready_o) begin
      slot <= SlotStart;
      tx_o <= 1'b1;
    end
  end

endmodule

`default_nettype wire
