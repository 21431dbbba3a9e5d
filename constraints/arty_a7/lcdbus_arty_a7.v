// The example SoC on the Arty A7. It has not been run through Vivado.
`default_nettype none

module lcdbus_arty_a7 #(
    parameter FIRMWARE = "firmware.hex"
) (
    input wire clk_i,
    input wire button_n_i,  // RESET restarts
    output wire [1:0] led_o,  // failed, done

    // lcdbus_demo names the bits
    output wire [6:0] lcd_parallel_o,
    output wire [5:0] lcd_serial_o,
    inout  wire [1:0] lcd_i2c_io
);

  wire done, failed;

  assign led_o = {failed, done};

  lcdbus_demo #(
      .CLK_HZ  (100_000_000),
      .FIRMWARE(FIRMWARE)
  ) demo (
      .clk_i(clk_i),
      .button_i(!button_n_i),
      .done_o(done),
      .failed_o(failed),
      .lcd_parallel_o(lcd_parallel_o),
      .lcd_serial_o(lcd_serial_o),
      .lcd_i2c_io(lcd_i2c_io)
  );

endmodule

`default_nettype wire
