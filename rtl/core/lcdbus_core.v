// The peripheral behind a plain register port: registers -> queue -> pacer -> engine -> pins.
// Each bus top is a thin adapter on this module.
`default_nettype none

module lcdbus_core #(
    parameter integer CLK_HZ = 50_000_000,  // 1 to 200 MHz; round a fractional rate up
    parameter integer ENABLE_PARALLEL = 1,  // 0 leaves an engine out
    parameter integer ENABLE_SPI = 1,
    parameter integer ENABLE_UART = 1,
    parameter integer ENABLE_I2C = 1,
    parameter integer FIFO_DEPTH = 64,  // a power of two up to 1024; 1 uses no RAM
    parameter integer FIXED_TIMING = 0,  // 1 makes the timing registers constants
    parameter integer READ_CLOCKS = 1  // from address_i to data_o: 1 or 0
) (
    input wire clk_i,
    input wire rst_i,  // synchronous

    // Register port. Reads have no side effects, so they need no strobe.
    input wire [3:0] address_i,  // of a 32-bit word
    input wire write_i,  // for one clock, and never in two clocks running
    input wire [3:0] strobe_i,  // byte lanes; a write needs all four, and with none does nothing
    input wire [31:0] data_i,
    output wire [31:0] data_o,  // the register that address_i named READ_CLOCKS before
    output wire irq_o,  // level, high

    // Parallel link
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire       lcd_rw_o,
    output wire [7:0] lcd_db_o,     // a 4-bit link uses 7:4
    output wire       lcd_db_oe_o,  // drive lcd_db_o onto the bus
    input  wire [7:0] lcd_db_i,

    // SPI link
    output wire lcd_spi_cs_n_o,
    output wire lcd_spi_sck_o,
    output wire lcd_spi_sdo_o,
    output wire lcd_spi_rs_o,    // ST7032 only
    output wire lcd_rst_n_o,     // ST7032 only

    // UART link
    output wire lcd_uart_tx_o,

    // I2C link; an enable pulls its line low
    input  wire lcd_scl_i,
    output wire lcd_scl_oe_o,
    input  wire lcd_sda_i,
    output wire lcd_sda_oe_o,

    output wire lcd_backlight_o  // high for on
);

  localparam [0:0] DepthIsPowerOfTwo = (FIFO_DEPTH & (FIFO_DEPTH - 1)) == 0;

  // A bad parameter instantiates a module that does not exist, whose name is the message.
  generate
    if (CLK_HZ < 1_000_000 || CLK_HZ > 200_000_000) begin : gen_bad_clock
      lcdbus_error_CLK_HZ_must_be_1_to_200_MHz error ();
    end
    if (FIFO_DEPTH < 1 || FIFO_DEPTH > 1024 || !DepthIsPowerOfTwo) begin : gen_bad_depth
      lcdbus_error_FIFO_DEPTH_must_be_a_power_of_two_up_to_1024 error ();
    end
    if ((ENABLE_PARALLEL | ENABLE_SPI | ENABLE_UART | ENABLE_I2C) == 0) begin : gen_no_link
      lcdbus_error_enable_at_least_one_link error ();
    end
  endgenerate

  localparam integer FixedHz = FIXED_TIMING != 0 ? CLK_HZ : 0;
  localparam integer BacklightBit = 0;  // of a pin-control entry
  localparam integer ResetBit = 1;

  // Settings
  wire link_built, write_config, write_tick, write_parallel, write_serial;
  wire use_parallel, use_spi, use_uart, use_i2c, four_bit, control_bytes;
  wire [2:0] link;
  wire [6:0] i2c_address;
  wire [7:0] tick;
  wire [23:0] setting, parallel;
  wire [19:0] step;

  // Queue
  wire push, clear, full, empty, low, head_valid, pacer_idle;
  wire [27:0] entry, head;
  wire [10:0] free;

  // Engine request and its outcome
  wire valid, ready, command, read, nibble, poll, pause, busy, link_idle;
  wire set_pins, read_done, poll_timeout, link_timeout, nack, stuck;
  wire [7:0] write_data, read_data;

  wire drained = empty && pacer_idle;
  wire idle;

  // IDLE rises a clock late, so that it never comes before the error of an I2C STOP.
  reg  was_idle;
  always @(posedge clk_i) was_idle <= rst_i || (drained && link_idle && !push);
  assign idle = FIFO_DEPTH == 1 && ENABLE_I2C == 0 ? drained : was_idle;

  lcdbus_registers #(
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIFO_DEPTH(FIFO_DEPTH),
      .FIXED_TIMING(FIXED_TIMING),
      .READ_CLOCKS(READ_CLOCKS)
  ) registers (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .address_i(address_i),
      .write_i(write_i),
      .strobe_i(strobe_i),
      .data_i(data_i),
      .data_o(data_o),
      .irq_o(irq_o),
      .link_built_i(link_built),
      .setting_o(setting),
      .write_config_o(write_config),
      .write_tick_o(write_tick),
      .write_parallel_o(write_parallel),
      .write_serial_o(write_serial),
      .link_i(link),
      .use_parallel_i(use_parallel),
      .i2c_address_i(i2c_address),
      .control_bytes_i(control_bytes),
      .tick_i(tick),
      .parallel_i(parallel),
      .step_i(step),
      .push_o(push),
      .entry_o(entry),
      .clear_o(clear),
      .full_i(full),
      .low_i(low),
      .free_i(free),
      .idle_i(idle),
      .read_data_i(read_data),
      .read_done_i(read_done),
      .timeout_i(poll_timeout || link_timeout),
      .nack_i(nack),
      .stuck_i(stuck)
  );

  lcdbus_settings #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIXED_TIMING(FIXED_TIMING)
  ) settings (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .link_i(data_i[2:0]),
      .data_i(setting),
      .link_built_o(link_built),
      .write_config_i(write_config),
      .write_tick_i(write_tick),
      .write_parallel_i(write_parallel),
      .write_serial_i(write_serial),
      .link_o(link),
      .use_parallel_o(use_parallel),
      .use_spi_o(use_spi),
      .use_uart_o(use_uart),
      .use_i2c_o(use_i2c),
      .four_bit_o(four_bit),
      .i2c_address_o(i2c_address),
      .control_bytes_o(control_bytes),
      .tick_o(tick),
      .parallel_o(parallel),
      .step_o(step)
  );

  lcdbus_queue #(
      .WIDTH(28),
      .DEPTH(FIFO_DEPTH)
  ) queue (
      .clk_i  (clk_i),
      .clear_i(clear || rst_i),
      .push_i (push),
      .data_i (entry),
      .full_o (full),
      .empty_o(empty),
      .low_o  (low),
      .free_o (free),
      .valid_o(head_valid),
      .ready_i(pacer_idle),
      .data_o (head)
  );

  lcdbus_pacer #(
      .FIXED_HZ(FixedHz)
  ) pacer (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .tick_i(tick),
      .valid_i(head_valid),
      .ready_o(pacer_idle),
      .data_i(head[7:0]),
      .kind_i(head[10:8]),
      .poll_i(head[11] && ENABLE_PARALLEL != 0),
      .wait_i(head[27:12]),
      .valid_o(valid),
      .ready_i(ready),
      .data_o(write_data),
      .command_o(command),
      .read_o(read),
      .nibble_o(nibble),
      .poll_o(poll),
      .pause_o(pause),
      .busy_i(busy),
      .pins_o(set_pins),
      .read_done_o(read_done),
      .timeout_o(poll_timeout)
  );

  lcdbus_links #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(ENABLE_PARALLEL),
      .ENABLE_SPI(ENABLE_SPI),
      .ENABLE_UART(ENABLE_UART),
      .ENABLE_I2C(ENABLE_I2C),
      .FIXED_HZ(FixedHz)
  ) links (
      .clk_i(clk_i),
      .rst_i(rst_i),
      .use_parallel_i(use_parallel),
      .use_spi_i(use_spi),
      .use_uart_i(use_uart),
      .use_i2c_i(use_i2c),
      .four_bit_i(four_bit),
      .i2c_address_i(i2c_address),
      .control_bytes_i(control_bytes),
      .setup_i(parallel[7:0]),
      .pulse_i(parallel[15:8]),
      .recover_i(parallel[23:16]),
      .step_i(step),
      .valid_i(valid),
      .ready_o(ready),
      .data_i(write_data),
      .command_i(command),
      .read_i(read),
      .nibble_i(nibble),
      .poll_i(poll),
      .close_i(drained || pause),
      .data_o(read_data),
      .busy_o(busy),
      .idle_o(link_idle),
      .nack_o(nack),
      .timeout_o(link_timeout),
      .stuck_o(stuck),
      .lcd_e_o(lcd_e_o),
      .lcd_rs_o(lcd_rs_o),
      .lcd_rw_o(lcd_rw_o),
      .lcd_db_o(lcd_db_o),
      .lcd_db_oe_o(lcd_db_oe_o),
      .lcd_db_i(lcd_db_i),
      .lcd_spi_cs_n_o(lcd_spi_cs_n_o),
      .lcd_spi_sck_o(lcd_spi_sck_o),
      .lcd_spi_sdo_o(lcd_spi_sdo_o),
      .lcd_spi_rs_o(lcd_spi_rs_o),
      .lcd_uart_tx_o(lcd_uart_tx_o),
      .lcd_scl_i(lcd_scl_i),
      .lcd_scl_oe_o(lcd_scl_oe_o),
      .lcd_sda_i(lcd_sda_i),
      .lcd_sda_oe_o(lcd_sda_oe_o)
  );

  reg backlight, panel_rst_n;

  initial begin
    backlight   = 1'b0;
    panel_rst_n = 1'b1;
  end

  always @(posedge clk_i) begin
    backlight <= !rst_i && ((set_pins && write_data[BacklightBit]) || (!set_pins && backlight));
    if (set_pins) panel_rst_n <= !write_data[ResetBit];
    if (rst_i) panel_rst_n <= 1'b1;
  end

  assign lcd_backlight_o = backlight;
  assign lcd_rst_n_o = panel_rst_n || (ENABLE_SPI | ENABLE_I2C) == 0;

endmodule

`default_nettype wire
