// A display with no CPU. Write characters and glyphs into its RAM at any time; it starts the panel,
// sends what changes, and now and then sends everything again, which mends a disturbed panel.
`default_nettype none

module lcdbus_text #(
    parameter integer CLK_HZ = 50_000_000,  // 1 to 200 MHz; round a fractional rate up
    parameter [8*16-1:0] PANEL = "nhd-0216bz",  // as `lcdbus panels` lists them
    parameter [8*16-1:0] LINK = "parallel8",
    parameter [8*84-1:0] TEXT = "",  // the RAM's first content; "\n" starts a row
    parameter integer REFRESH_MS = 1000,  // mends a disturbed panel within this time; 0: never
    parameter integer USE_BUSY_FLAG = 0  // parallel, with R/W wired: a dead panel sets error_o
) (
    input wire clk_i,
    input wire rst_i,  // synchronous; may be tied low; starts the panel again, and keeps the RAM

    // The RAM. A cell is at row * columns + column, and row r of glyph g at 128 + 8 g + r.
    input wire write_i,
    input wire [7:0] address_i,
    input wire [7:0] data_i,

    output wire synced_o,  // the glass shows the RAM; any write lowers it until that is certain
    output wire error_o,   // the link has failed, and no retry has succeeded yet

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
    output wire lcd_sda_oe_o
);

  // Columns, and rows, as two pairs of decimal digits; 0 for an unknown panel.
  localparam integer Geometry =
      PANEL == "nhd-0216bz" || PANEL == "nhd-c0216az" || PANEL == "hd44780-16x2" ? 1602 :
      PANEL == "nhd-c0216cz" || PANEL == "nhd-0216s3z" ? 1602 :
      PANEL == "nhd-0108cz" ? 801 :
      PANEL == "hd44780-8x2" ? 802 :
      PANEL == "hd44780-16x1" ? 1601 :
      PANEL == "hd44780-16x4" ? 1604 :
      PANEL == "hd44780-20x2" ? 2002 :
      PANEL == "hd44780-20x4" ? 2004 :
      PANEL == "hd44780-40x2" ? 4002 : 0;
  localparam integer Columns = Geometry != 0 ? Geometry / 100 : 16;
  localparam integer Rows = Geometry != 0 ? Geometry % 100 : 2;
  localparam integer St7032 = PANEL == "nhd-c0216cz" ? 1 : 0;
  localparam integer Bridge = PANEL == "nhd-0216s3z" ? 1 : 0;

  localparam integer FourBit = LINK == "parallel4" ? 1 : 0;
  localparam integer Parallel = LINK == "parallel8" ? 1 : FourBit;
  localparam integer Spi = LINK == "spi" ? 1 : 0;
  localparam integer Uart = LINK == "uart" ? 1 : 0;
  localparam integer I2c = LINK == "i2c" ? 1 : 0;
  localparam integer LinkFits = Bridge != 0 ? Spi + Uart + I2c : St7032 != 0 ? Spi : Parallel;
  localparam [0:0] Polls = USE_BUSY_FLAG != 0;

  // The wait after every byte, in ticks: enough for the slowest controller of the family.
  localparam [10:0] Ordinary = Bridge != 0 ? 11'd150 : St7032 != 0 ? 11'd29 : 11'd100;

  // A fault just after a refresh has begun, or a power-on time before, is mended only by the next.
  // So refreshes are closer than REFRESH_MS by that time, and by twice the time that one takes.
  localparam integer Ms = (CLK_HZ + 999) / 1000;  // in clocks
  localparam integer TickClocks = CLK_HZ > 2_000_000 ? (CLK_HZ + 999_999) / 1_000_000 : 2;
  localparam integer ByteUs = Uart != 0 ? 1050 : I2c != 0 ? 460 : Spi != 0 ? 105 : 3;
  localparam integer OtherBytes = Bridge != 0 ? 3 * Rows + 88 + 18 : Rows + 2 + 64 + 10;
  localparam integer ByteClocks = Ordinary * TickClocks + ByteUs * (Ms / 100 + 1) / 10 + 90;
  localparam integer ScriptTicks = Bridge != 0 ? 38_000 : 9000;
  localparam integer ScriptClocks = ScriptTicks * TickClocks;
  localparam integer PassClocks = (Columns * Rows + OtherBytes) * ByteClocks + 1024;
  localparam integer SettleClocks = St7032 != 0 ? 200 * Ms : 2;
  localparam integer PowerOnClocks = (Bridge != 0 ? 100 : 40) * Ms;
  localparam integer RefreshClocks = REFRESH_MS * (CLK_HZ / 1000) - PowerOnClocks -
      2 * (ScriptClocks + SettleClocks) - (St7032 != 0 ? 2 : 1) * PassClocks;

  // A bad parameter instantiates a module that does not exist, whose name is the message.
  generate
    if (CLK_HZ < 1_000_000 || CLK_HZ > 200_000_000) begin : gen_bad_clock
      lcdbus_error_CLK_HZ_must_be_1_to_200_MHz error ();
    end else if (Geometry == 0) begin : gen_bad_panel
      lcdbus_error_PANEL_is_unknown_see_lcdbus_panels error ();
    end else if (LinkFits == 0) begin : gen_bad_link
      lcdbus_error_PANEL_has_no_such_LINK error ();
    end else if (Polls && Parallel == 0) begin : gen_bad_polling
      lcdbus_error_USE_BUSY_FLAG_needs_a_parallel_LINK error ();
    end else if (REFRESH_MS < 0 || REFRESH_MS > 10_000) begin : gen_long_refresh
      lcdbus_error_REFRESH_MS_must_be_0_to_10000 error ();
    end else if (REFRESH_MS != 0 && RefreshClocks < PassClocks) begin : gen_short_refresh
      lcdbus_error_REFRESH_MS_is_too_short_for_this_PANEL_and_LINK error ();
    end
  endgenerate

  wire [7:0] step, word, shown, code, entry_data, write_data, tick;
  wire [ 2:0] kind;
  wire [ 4:0] delay;
  wire [ 6:0] i2c_address;
  wire [23:0] parallel;
  wire [19:0] serial_step;
  wire awake, read_mode, sent, entry_valid, entry_ready, resting;
  wire valid, ready, command, read, nibble, poll, pause, busy;
  wire set_pins, poll_timeout, link_timeout, nack, stuck;
  wire [18:0] unused_outputs;

  wire rst = rst_i || !awake;

  reg failed;
  reg panel_rst_n;

  initial panel_rst_n = 1'b1;

  always @(posedge clk_i) begin
    failed <= !rst && ((Polls && poll_timeout) || link_timeout || nack || stuck);
    if (set_pins && !rst) panel_rst_n <= !write_data[1];
  end

  assign lcd_rst_n_o = panel_rst_n || St7032 == 0;

  lcdbus_text_steps #(
      .COLUMNS(Columns),
      .ROWS(Rows),
      .ST7032(St7032),
      .BRIDGE(Bridge),
      .FOUR_BIT(FourBit),
      .TEXT(TEXT)
  ) steps (
      .clk_i(clk_i),
      .write_i(write_i),
      .address_i(address_i),
      .data_i(data_i),
      .step_i(step),
      .sent_i(sent),
      .read_mode_i(read_mode),
      .word_o(word),
      .shown_o(shown),
      .code_o(code)
  );

  lcdbus_text_scanner #(
      .ST7032(St7032),
      .BRIDGE(Bridge),
      .REFRESH_CLOCKS(REFRESH_MS != 0 && RefreshClocks > 0 ? RefreshClocks : 0),
      .SETTLE_CLOCKS(SettleClocks)
  ) scanner (
      .clk_i(clk_i),
      .rst_i(rst),
      .awake_o(awake),
      .written_i(write_i),
      .failed_i(failed),
      .synced_o(synced_o),
      .error_o(error_o),
      .step_o(step),
      .sent_o(sent),
      .read_mode_o(read_mode),
      .word_i(word),
      .shown_i(shown),
      .code_i(code),
      .valid_o(entry_valid),
      .ready_i(entry_ready && !failed),
      .kind_o(kind),
      .data_o(entry_data),
      .delay_o(delay),
      .resting_o(resting)
  );

  // The peripheral's constant timing, which suits every panel.
  lcdbus_settings #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(Parallel),
      .ENABLE_SPI(Spi),
      .ENABLE_UART(Uart),
      .ENABLE_I2C(I2c),
      .FIXED_TIMING(1)
  ) settings (
      .clk_i(clk_i),
      .rst_i(rst),
      .link_i(3'b0),
      .link_built_o(unused_outputs[0]),
      .data_i(24'b0),
      .write_config_i(1'b0),
      .write_tick_i(1'b0),
      .write_parallel_i(1'b0),
      .write_serial_i(1'b0),
      .link_o(unused_outputs[3:1]),
      .use_parallel_o(unused_outputs[4]),
      .use_spi_o(unused_outputs[5]),
      .use_uart_o(unused_outputs[6]),
      .use_i2c_o(unused_outputs[7]),
      .four_bit_o(unused_outputs[8]),
      .i2c_address_o(i2c_address),
      .tick_o(tick),
      .parallel_o(parallel),
      .step_o(serial_step)
  );

  lcdbus_pacer #(
      .FIXED_HZ(CLK_HZ)
  ) pacer (
      .clk_i(clk_i),
      .rst_i(rst),
      .tick_i(tick),
      .valid_i(entry_valid && !failed),
      .ready_o(entry_ready),
      .data_i(entry_data),
      .kind_i(kind),
      .poll_i(Polls && !kind[2]),
      .wait_i({delay, Ordinary}),
      .valid_o(valid),
      .ready_i(ready),
      .data_o(write_data),
      .command_o(command),
      .read_o(read),
      .nibble_o(nibble),
      .poll_o(poll),
      .pause_o(pause),
      .busy_i(Polls && busy),
      .pins_o(set_pins),
      .read_done_o(unused_outputs[9]),
      .timeout_o(poll_timeout)
  );

  lcdbus_links #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(Parallel),
      .ENABLE_SPI(Spi),
      .ENABLE_UART(Uart),
      .ENABLE_I2C(I2c),
      .FIXED_HZ(CLK_HZ)
  ) links (
      .clk_i(clk_i),
      .rst_i(rst),
      .use_parallel_i(Parallel != 0),
      .use_spi_i(Spi != 0),
      .use_uart_i(Uart != 0),
      .use_i2c_i(I2c != 0),
      .four_bit_i(FourBit != 0),
      .i2c_address_i(i2c_address),
      .setup_i(parallel[7:0]),
      .pulse_i(parallel[15:8]),
      .recover_i(parallel[23:16]),
      .step_i(serial_step),
      .valid_i(valid),
      .ready_o(ready),
      .data_i(write_data),
      .command_i(command),
      .read_i(Polls && read),
      .nibble_i(nibble),
      .poll_i(poll),
      .close_i(resting || pause),
      .data_o(unused_outputs[17:10]),
      .busy_o(busy),
      .idle_o(unused_outputs[18]),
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

endmodule

`default_nettype wire
