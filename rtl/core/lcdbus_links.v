// The engines that are built in, behind one request port, and the timer that the serial ones share.
// The pins of an engine that is left out, or not selected, rest at their idle levels.
`default_nettype none

module lcdbus_links #(
    parameter integer CLK_HZ = 50_000_000,
    parameter integer ENABLE_PARALLEL = 1,
    parameter integer ENABLE_SPI = 1,
    parameter integer ENABLE_UART = 1,
    parameter integer ENABLE_I2C = 1,
    parameter integer STRETCH_LOG2 = 12,  // SCL may be held low for 2**STRETCH_LOG2 steps
    parameter integer FIXED_HZ = 0  // the clock, if the times are the constants of lcdbus_settings
) (
    input wire clk_i,
    input wire rst_i,

    // Settings, which change only while idle_o is high and there is no request
    input wire        use_parallel_i,   // exactly one of these four is high
    input wire        use_spi_i,
    input wire        use_uart_i,
    input wire        use_i2c_i,
    input wire        four_bit_i,
    input wire [ 6:0] i2c_address_i,
    input wire        control_bytes_i,
    input wire [ 7:0] setup_i,          // times are in clocks, minus 2
    input wire [ 7:0] pulse_i,
    input wire [ 7:0] recover_i,
    input wire [19:0] step_i,

    // Request, held until ready_o; see lcdbus_parallel and lcdbus_i2c
    input  wire       valid_i,
    output wire       ready_o,
    input  wire [7:0] data_i,
    input  wire       command_i,
    input  wire       read_i,
    input  wire       nibble_i,
    input  wire       poll_i,
    input  wire       close_i,
    output wire [7:0] data_o,
    output wire       busy_o,
    output wire       idle_o,
    output wire       nack_o,
    output wire       timeout_o,
    output wire       stuck_o,

    // Pins; see lcdbus_core
    output wire       lcd_e_o,
    output wire       lcd_rs_o,
    output wire       lcd_rw_o,
    output wire [7:0] lcd_db_o,
    output wire       lcd_db_oe_o,
    input  wire [7:0] lcd_db_i,
    output wire       lcd_spi_cs_n_o,
    output wire       lcd_spi_sck_o,
    output wire       lcd_spi_sdo_o,
    output wire       lcd_spi_rs_o,
    output wire       lcd_uart_tx_o,
    input  wire       lcd_scl_i,
    output wire       lcd_scl_oe_o,
    input  wire       lcd_sda_i,
    output wire       lcd_sda_oe_o
);

  // The bits that hold a number. Not every tool has the standard's function for this.
  function automatic integer bits_for(input integer number);
    integer rest;
    begin
      bits_for = 0;
      for (rest = number; rest > 0; rest = rest / 2) bits_for = bits_for + 1;
    end
  endfunction

  // Constant times need timers that reach only 600 ns, and a bit at 9600 baud or else 5 us.
  localparam integer SlowestStepHz = ENABLE_UART != 0 ? 9600 : 200_000;
  localparam integer TimeWidth = FIXED_HZ != 0 ? bits_for(FIXED_HZ / 1_666_666 | 1) : 8;
  localparam integer StepWidth = FIXED_HZ != 0 ? bits_for(FIXED_HZ / SlowestStepHz - 1) : 20;

  // Reset ends a transfer at once, by E or the select. The lines that those edges latch go low only
  // when the longest hold time, 20 ns, has passed; until then the engines stay in reset.
  localparam integer HoldClocks = (CLK_HZ + 49_999_999) / 50_000_000;

  reg [HoldClocks:1] was_reset;
  wire [HoldClocks:0] resets = {was_reset, rst_i};
  wire rst = |resets[HoldClocks-1:0];
  wire park = resets[HoldClocks];

  always @(posedge clk_i) was_reset <= resets[HoldClocks-1:0];

  wire parallel_ready, spi_ready, uart_ready, i2c_ready;
  wire i2c_run;
  wire step;
  wire unused_bits = &{step_i, park};

  assign ready_o = parallel_ready || spi_ready || uart_ready || i2c_ready;

  // Synthesis removes it when no serial engine is built in.
  lcdbus_timer #(
      .WIDTH(StepWidth)
  ) serial_timer (
      .clk_i  (clk_i),
      .stop_i (rst || !(use_i2c_i ? i2c_run : valid_i && !use_parallel_i)),
      .value_i(step_i[StepWidth-1:0]),
      .done_o (step)
  );

  generate
    if (ENABLE_PARALLEL != 0) begin : gen_parallel
      lcdbus_parallel #(
          .TIME_WIDTH(TimeWidth)
      ) engine (
          .clk_i     (clk_i),
          .rst_i     (rst),
          .park_i    (park),
          .four_bit_i(four_bit_i),
          .setup_i   (setup_i),
          .pulse_i   (pulse_i),
          .recover_i (recover_i),
          .valid_i   (valid_i && use_parallel_i),
          .ready_o   (parallel_ready),
          .data_i    (data_i),
          .command_i (command_i),
          .read_i    (read_i),
          .nibble_i  (nibble_i),
          .poll_i    (poll_i),
          .data_o    (data_o),
          .busy_o    (busy_o),
          .e_o       (lcd_e_o),
          .rs_o      (lcd_rs_o),
          .rw_o      (lcd_rw_o),
          .db_o      (lcd_db_o),
          .db_oe_o   (lcd_db_oe_o),
          .db_i      (lcd_db_i)
      );
    end else begin : gen_no_parallel
      assign {parallel_ready, data_o, busy_o} = 10'b0;
      assign {lcd_e_o, lcd_rs_o, lcd_rw_o, lcd_db_o, lcd_db_oe_o} = 12'b0;
      wire unused = &{
        four_bit_i, setup_i, pulse_i, recover_i, command_i, read_i, nibble_i, poll_i, lcd_db_i
      };
    end

    if (ENABLE_SPI != 0) begin : gen_spi
      lcdbus_spi engine (
          .clk_i    (clk_i),
          .rst_i    (rst),
          .park_i   (park),
          .step_i   (step),
          .valid_i  (valid_i && use_spi_i),
          .ready_o  (spi_ready),
          .data_i   (data_i),
          .command_i(command_i),
          .cs_n_o   (lcd_spi_cs_n_o),
          .sck_o    (lcd_spi_sck_o),
          .sdo_o    (lcd_spi_sdo_o),
          .rs_o     (lcd_spi_rs_o)
      );
    end else begin : gen_no_spi
      assign {spi_ready, lcd_spi_sdo_o, lcd_spi_rs_o} = 3'b000;
      assign {lcd_spi_cs_n_o, lcd_spi_sck_o} = 2'b11;
      wire unused = &{use_spi_i, step};
    end

    if (ENABLE_UART != 0) begin : gen_uart
      lcdbus_uart engine (
          .clk_i  (clk_i),
          .rst_i  (rst),
          .step_i (step),
          .valid_i(valid_i && use_uart_i),
          .ready_o(uart_ready),
          .data_i (data_i),
          .tx_o   (lcd_uart_tx_o)
      );
    end else begin : gen_no_uart
      assign uart_ready    = 1'b0;
      assign lcd_uart_tx_o = 1'b1;
      wire unused = use_uart_i;
    end

    if (ENABLE_I2C != 0) begin : gen_i2c
      lcdbus_i2c #(
          .CLK_HZ(CLK_HZ),
          .TIMEOUT_LOG2(STRETCH_LOG2)
      ) engine (
          .clk_i          (clk_i),
          .rst_i          (rst),
          .address_i      (i2c_address_i),
          .control_bytes_i(control_bytes_i),
          .run_o          (i2c_run),
          .step_i         (step),
          .valid_i        (valid_i && use_i2c_i),
          .ready_o        (i2c_ready),
          .data_i         (data_i),
          .command_i      (command_i),
          .close_i        (close_i),
          .idle_o         (idle_o),
          .nack_o         (nack_o),
          .timeout_o      (timeout_o),
          .stuck_o        (stuck_o),
          .scl_i          (lcd_scl_i),
          .scl_oe_o       (lcd_scl_oe_o),
          .sda_i          (lcd_sda_i),
          .sda_oe_o       (lcd_sda_oe_o)
      );
    end else begin : gen_no_i2c
      assign {i2c_run, i2c_ready, nack_o, timeout_o, stuck_o, lcd_scl_oe_o, lcd_sda_oe_o} = 7'b0;
      assign idle_o = 1'b1;
      wire unused = &{i2c_address_i, control_bytes_i, close_i, lcd_scl_i, lcd_sda_i};
    end
  endgenerate

endmodule

`default_nettype wire
