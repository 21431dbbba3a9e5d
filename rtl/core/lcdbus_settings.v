// The settings registers: the link and its timing. Their reset values suit every panel at CLK_HZ.
`default_nettype none

module lcdbus_settings #(
    parameter integer CLK_HZ          = 50_000_000,
    parameter integer ENABLE_PARALLEL = 1,
    parameter integer ENABLE_SPI      = 1,
    parameter integer ENABLE_UART     = 1,
    parameter integer ENABLE_I2C      = 1,
    parameter integer FIXED_TIMING    = 0
) (
    input wire clk_i,
    input wire rst_i,

    // Writes
    input wire [2:0] link_i,  // a value for LINK,
    output wire link_built_o,  // and whether its engine is built in
    input wire [23:0] data_i,
    input wire write_config_i,
    input wire write_tick_i,
    input wire write_parallel_i,
    input wire write_serial_i,

    // CONFIG
    output wire [2:0] link_o,
    output wire       use_parallel_o,
    output wire       use_spi_o,
    output wire       use_uart_o,
    output wire       use_i2c_o,
    output wire       four_bit_o,
    output wire [6:0] i2c_address_o,
    output wire       control_bytes_o,

    // TICK, PARALLEL and SERIAL, in clocks minus 2
    output wire [ 7:0] tick_o,
    output wire [23:0] parallel_o,  // recover, pulse, setup
    output wire [19:0] step_o
);

  localparam [2:0] LinkParallel8 = 3'd0;
  localparam [2:0] LinkParallel4 = 3'd1;
  localparam [2:0] LinkSpi = 3'd2;
  localparam [2:0] LinkUart = 3'd3;
  localparam [2:0] LinkI2c = 3'd4;

  localparam [0:0] HasParallel = ENABLE_PARALLEL != 0;
  localparam [0:0] HasSpi = ENABLE_SPI != 0;
  localparam [0:0] HasUart = ENABLE_UART != 0;
  localparam [0:0] HasI2c = ENABLE_I2C != 0;
  localparam [0:0] HasSerial = HasSpi || HasUart || HasI2c;
  localparam [0:0] Fixed = FIXED_TIMING != 0;

  // The timer value for at least `time_ns`, which must be a multiple of 5 and at most 5000.
  // Fives of nanoseconds and hundreds of hertz keep the product within 32 bits.
  function automatic integer at_least(input integer time_ns);
    integer clocks;
    begin
      clocks   = (time_ns / 5 * ((CLK_HZ + 99) / 100) + 1_999_999) / 2_000_000;
      at_least = clocks < 2 ? 0 : clocks - 2;
    end
  endfunction

  // The worst of the parallel family at either supply, and the slowest edge that its sheets allow.
  localparam integer EdgeNs = 25;
  localparam integer SetupNs = 100 + EdgeNs;  // NT7605, 4 bits: tAS
  localparam integer PulseNs = 480 + EdgeNs;  // ST7066U, reading: TPW
  localparam integer CycleNs = 1200 + EdgeNs;  // ST7066U: TC

  localparam integer Tick = at_least(1000);
  localparam integer Setup = at_least(SetupNs);
  localparam integer Pulse = at_least(PulseNs);
  localparam integer Recover = at_least(CycleNs - SetupNs - PulseNs);
  localparam integer ClockStep = at_least(5000);  // PIC bridge: SPI at 100 kHz, I2C at 50 kHz
  localparam integer UartStep = (CLK_HZ + 4800) / 9600 - 2;  // PIC bridge: the default rate
  localparam [23:0] Parallel = {Recover[7:0], Pulse[7:0], Setup[7:0]};
  localparam [6:0] I2cAddress = 7'h28;

  reg use_parallel, use_spi, use_uart, use_i2c, four_bit, control_bytes;
  reg [6:0] i2c_address;
  reg [7:0] tick;
  reg [23:0] parallel;
  reg [19:0] step;

  wire [19:0] fixed_step = use_uart_o ? UartStep[19:0] : ClockStep[19:0];
  wire [2:0] link = data_i[2:0];

  wire parallel_link = link_i == LinkParallel8 || link_i == LinkParallel4;

  assign link_built_o = (HasParallel && parallel_link) || (HasSpi && link_i == LinkSpi) ||
      (HasUart && link_i == LinkUart) || (HasI2c && link_i == LinkI2c);

  always @(posedge clk_i) begin
    if (write_config_i) begin
      use_parallel  <= link == LinkParallel8 || link == LinkParallel4;
      four_bit      <= link == LinkParallel4;
      use_spi       <= link == LinkSpi;
      use_uart      <= link == LinkUart;
      use_i2c       <= link == LinkI2c;
      i2c_address   <= data_i[14:8];
      control_bytes <= data_i[15];
    end
    if (write_tick_i) tick <= data_i[7:0];
    if (write_parallel_i) parallel <= data_i;
    if (write_serial_i) step <= data_i[19:0];
    if (rst_i) begin
      use_parallel  <= HasParallel;
      four_bit      <= 1'b0;
      use_spi       <= !HasParallel;
      use_uart      <= !HasParallel && !HasSpi;
      use_i2c       <= !HasParallel && !HasSpi && !HasUart;
      i2c_address   <= I2cAddress;
      control_bytes <= 1'b0;
      tick          <= Tick[7:0];
      parallel      <= Parallel;
      step          <= UartStep[19:0];
    end
  end

  // A register that the parameters make constant is never read, and so costs nothing.
  assign use_parallel_o = HasParallel && (use_parallel || !HasSerial);
  assign use_spi_o = HasSpi && (use_spi || !(HasParallel || HasUart || HasI2c));
  assign use_uart_o = HasUart && (use_uart || !(HasParallel || HasSpi || HasI2c));
  assign use_i2c_o = HasI2c && (use_i2c || !(HasParallel || HasSpi || HasUart));
  assign four_bit_o = HasParallel && four_bit;
  assign link_o = {use_i2c_o, use_spi_o || use_uart_o, four_bit_o || use_uart_o};
  assign i2c_address_o = HasI2c ? i2c_address : 7'b0;
  assign control_bytes_o = HasI2c && control_bytes;
  assign tick_o = Fixed ? Tick[7:0] : tick;
  assign parallel_o = !HasParallel ? 24'b0 : Fixed ? Parallel : parallel;
  assign step_o = !HasSerial ? 20'b0 : Fixed ? fixed_step : step;

endmodule

`default_nettype wire
