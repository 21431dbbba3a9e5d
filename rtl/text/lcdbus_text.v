// A display with no CPU. Write characters and glyphs into its RAM at any time; it starts the panel,
// sends what changes, and now and then sends everything again, which mends a disturbed panel.
`default_nettype none

module lcdbus_text #(
    parameter integer CLK_HZ = 50_000_000,  // 1 to 200 MHz; round a fractional rate up
    parameter [8*16-1:0] PANEL = "nhd-0216bz",  // as `lcdbus panels` lists them
    parameter [8*16-1:0] LINK = "parallel8",
    parameter [8*84-1:0] TEXT = "",  // the RAM's first content; "\n" starts a row
    parameter integer REFRESH_MS = 1000,  // mends a disturbed panel within this time; 0: never
    parameter integer USE_BUSY_FLAG = 0,  // parallel, with R/W wired: a dead panel sets error_o
    parameter integer I2C_ADDRESS = 0,  // 7 bits; 0 is the usual one of PANEL and LINK
    parameter [8*16-1:0] BACKPACK = "common",  // the order of its pins; see lcdbus_backpack
    parameter integer SUPPLY_5V = 0,  // 1 for an ST7032 that runs on 5 V, and so needs no booster
    parameter integer SCROLLS = 0  // 1: a write from address 192 on moves every row up by one
) (
    // The attributes are for Vivado. The formatter would join each to the port before it.
    // verilog_format: off
    (* X_INTERFACE_INFO = "xilinx.com:signal:clock:1.0 clk_i CLK" *)
    (* X_INTERFACE_PARAMETER = "ASSOCIATED_RESET rst_i" *)
    input wire clk_i,
    (* X_INTERFACE_INFO = "xilinx.com:signal:reset:1.0 rst_i RST" *)
    (* X_INTERFACE_PARAMETER = "POLARITY ACTIVE_HIGH" *)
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
    (* X_INTERFACE_IGNORE = "true" *)
    output wire lcd_spi_sck_o,
    output wire lcd_spi_sdo_o,
    output wire lcd_spi_rs_o,    // ST7032 only
    (* X_INTERFACE_IGNORE = "true" *)
    output wire lcd_rst_n_o,     // ST7032 only

    // UART link
    output wire lcd_uart_tx_o,

    // I2C link; an enable pulls its line low
    input  wire lcd_scl_i,
    output wire lcd_scl_oe_o,
    input  wire lcd_sda_i,
    output wire lcd_sda_oe_o
    // verilog_format: on
);

  // The panel

  localparam [7:0] Unknown = 8'd0, Hd44780 = 8'd1, St7032Spi = 8'd2, St7032I2c = 8'd3, Pic = 8'd4;

  // Its controller, columns and rows; and for an ST7032, the contrast and the follower's ratio that
  // its maker sets at 3.3 V.
  function automatic [39:0] panel_named(input [8*16-1:0] name);
    // verilog_format: off
    case (name)
      "nhd-0216bz", "nhd-c0216az", "hd44780-16x2":
                      panel_named = {Hd44780,   8'd16, 8'd2, 8'd0,  8'd0};
      "nhd-0108cz":   panel_named = {Hd44780,   8'd8,  8'd1, 8'd0,  8'd0};
      "hd44780-8x2":  panel_named = {Hd44780,   8'd8,  8'd2, 8'd0,  8'd0};
      "hd44780-16x1": panel_named = {Hd44780,   8'd16, 8'd1, 8'd0,  8'd0};
      "hd44780-16x4": panel_named = {Hd44780,   8'd16, 8'd4, 8'd0,  8'd0};
      "hd44780-20x2": panel_named = {Hd44780,   8'd20, 8'd2, 8'd0,  8'd0};
      "hd44780-20x4": panel_named = {Hd44780,   8'd20, 8'd4, 8'd0,  8'd0};
      "hd44780-40x2": panel_named = {Hd44780,   8'd40, 8'd2, 8'd0,  8'd0};
      "nhd-c0216cz":  panel_named = {St7032Spi, 8'd16, 8'd2, 8'd32, 8'd5};
      "nhd-c0216ciz": panel_named = {St7032I2c, 8'd16, 8'd2, 8'd24, 8'd5};
      "aqm0802":      panel_named = {St7032I2c, 8'd8,  8'd2, 8'd32, 8'd4};
      "aqm1602":      panel_named = {St7032I2c, 8'd16, 8'd2, 8'd35, 8'd4};
      "nhd-0216s3z":  panel_named = {Pic,       8'd16, 8'd2, 8'd0,  8'd0};
      default:        panel_named = {Unknown,   8'd16, 8'd2, 8'd0,  8'd0};
    endcase
    // verilog_format: on
  endfunction

  localparam [39:0] Panel = panel_named(PANEL);
  localparam [7:0] Controller = Panel[39:32];
  localparam integer Columns = {24'b0, Panel[31:24]};
  localparam integer Rows = {24'b0, Panel[23:16]};
  localparam [5:0] Contrast = SUPPLY_5V != 0 ? 6'd19 : Panel[13:8];
  localparam [2:0] Ratio = SUPPLY_5V != 0 ? 3'd4 : Panel[2:0];
  localparam integer St7032 = Controller == St7032Spi || Controller == St7032I2c ? 1 : 0;
  localparam integer Bridge = Controller == Pic ? 1 : 0;

  // The link

  localparam integer Backpack = LINK == "backpack" ? 1 : 0;
  localparam integer FourBit = LINK == "parallel4" ? 1 : Backpack;
  localparam integer Parallel = LINK == "parallel8" || LINK == "parallel4" ? 1 : 0;
  localparam integer Spi = LINK == "spi" ? 1 : 0;
  localparam integer Uart = LINK == "uart" ? 1 : 0;
  localparam integer PlainI2c = LINK == "i2c" ? 1 : 0;
  localparam integer I2c = PlainI2c + Backpack;
  localparam integer LinkFits =
      Controller == Hd44780 ? Parallel + Backpack :
      Controller == St7032Spi ? Spi : Controller == St7032I2c ? PlainI2c : Spi + Uart + PlainI2c;
  localparam integer Address =
      I2C_ADDRESS != 0 ? I2C_ADDRESS : Backpack != 0 ? 'h27 : St7032 != 0 ? 'h3e : 'h28;
  localparam [0:0] Polls = USE_BUSY_FLAG != 0;

  function automatic integer larger(input integer a, input integer b);
    larger = a > b ? a : b;
  endfunction

  localparam integer Ms = (CLK_HZ + 999) / 1000;  // in clocks
  localparam integer TickClocks = larger(2, (CLK_HZ + 999_999) / 1_000_000);

  // I2C runs at 100 kHz, and at 50 kHz to the bridge. A period is four steps and the clocks in which
  // lcdbus_i2c sees its two edges; a START is held for two steps, which must be 4 us.
  localparam integer I2cPeriod = Bridge != 0 ? (Ms + 49) / 50 : (Ms + 99) / 100;
  localparam integer I2cEdges = 2 * (CLK_HZ / 20_000_000 + 2) + 6;
  localparam integer I2cStep = larger(larger(3, (Ms + 499) / 500), (I2cPeriod - I2cEdges + 3) / 4);
  localparam integer I2cStepField = I2cStep - 2;

  // The wait after every byte, in ticks: enough for the slowest controller of the family. On a
  // backpack, two bytes on the bus lie between two strobes, and those take longer.
  localparam [10:0] Ordinary =
      Bridge != 0 ? 11'd150 : St7032 != 0 ? 11'd29 : Backpack != 0 ? 11'd1 : 11'd100;

  // The refresh

  // The most that one entry takes. On I2C it may have a transfer of its own, whose START, address
  // and STOP take as long as 14 bits; a backpack needs five bytes for it, and an ST7032i two.
  localparam integer I2cBits = 14 + 9 * (Backpack != 0 ? 5 : St7032 != 0 ? 2 : 1);
  localparam integer TransferUs = Uart != 0 ? 1050 : I2c != 0 ? 460 : Spi != 0 ? 105 : 3;
  localparam integer TransferClocks = I2c != 0 && Bridge == 0 ?
      I2cBits * (4 * I2cStep + I2cEdges + 1) : TransferUs * (Ms / 100 + 1) / 10;
  localparam integer HandOverClocks = 90;  // scanner to pacer to engine, and their rounding up
  localparam integer EntryClocks = Ordinary * TickClocks + TransferClocks + HandOverClocks;

  // A pass sends every cell, an address for each row, the eight glyphs, and the script.
  localparam integer AddressEntries = Bridge != 0 ? 3 * Rows : Rows + 2;
  localparam integer GlyphEntries = 8 * (Bridge != 0 ? 3 + 8 : 8);
  localparam integer ScriptEntries = Bridge != 0 ? 18 : 10;
  localparam integer Entries = Columns * Rows + AddressEntries + GlyphEntries + ScriptEntries;
  localparam integer ScanClocks = 256 * 4;  // each step of the ring, sent or not
  localparam integer PassClocks = Entries * EntryClocks + ScanClocks;

  localparam integer ScriptClocks = (Bridge != 0 ? 38_000 : 9000) * TickClocks;  // its longer waits
  localparam integer SettleClocks = St7032 != 0 ? 200 * Ms : 2;
  localparam integer PowerOnClocks = (Bridge != 0 ? 100 : 40) * Ms;

  // A fault just after a refresh has begun, or a power-on time before, is mended only by the next.
  // So refreshes are closer than REFRESH_MS by that time, and by twice the time that one takes.
  localparam integer RefreshClocks = REFRESH_MS * (CLK_HZ / 1000) - PowerOnClocks -
      2 * (ScriptClocks + SettleClocks) - (St7032 != 0 ? 2 : 1) * PassClocks;

  // A bad parameter instantiates a module that does not exist, whose name is the message.
  generate
    if (CLK_HZ < 1_000_000 || CLK_HZ > 200_000_000) begin : gen_bad_clock
      lcdbus_error_CLK_HZ_must_be_1_to_200_MHz error ();
    end else if (Controller == Unknown) begin : gen_bad_panel
      lcdbus_error_PANEL_is_unknown_see_lcdbus_panels error ();
    end else if (LinkFits == 0) begin : gen_bad_link
      lcdbus_error_PANEL_has_no_such_LINK error ();
    end else if (Polls && Parallel == 0) begin : gen_bad_polling
      lcdbus_error_USE_BUSY_FLAG_needs_a_parallel_LINK error ();
    end else if (I2C_ADDRESS < 0 || I2C_ADDRESS > 127) begin : gen_bad_address
      lcdbus_error_I2C_ADDRESS_must_be_the_7_bit_form error ();
    end else if (SUPPLY_5V != 0 && St7032 == 0) begin : gen_bad_supply
      lcdbus_error_SUPPLY_5V_is_only_for_an_ST7032 error ();
    end else if (REFRESH_MS < 0 || REFRESH_MS > 10_000) begin : gen_long_refresh
      lcdbus_error_REFRESH_MS_must_be_0_to_10000 error ();
    end else if (REFRESH_MS != 0 && RefreshClocks < PassClocks) begin : gen_short_refresh
      lcdbus_error_REFRESH_MS_is_too_short_for_this_PANEL_and_LINK error ();
    end
  endgenerate

  wire [7:0] step, word, shown, code, entry_data, write_data, link_data, tick;
  wire [ 2:0] kind;
  wire [ 4:0] delay;
  wire [23:0] parallel;
  wire [19:0] serial_step;
  wire awake, read_mode, sent, entry_valid, entry_ready, resting;
  wire valid, ready, link_ready, command, read, nibble, poll, pause, busy;
  wire set_pins, poll_timeout, link_timeout, nack, stuck;
  wire [26:0] unused_outputs;

  wire rst = rst_i || !awake;
  wire link_failed = link_timeout || nack || stuck;

  reg failed;
  reg panel_rst_n;

  initial panel_rst_n = 1'b1;

  always @(posedge clk_i) begin
    failed <= !rst && ((Polls && poll_timeout) || link_failed);
    if (set_pins && !rst) panel_rst_n <= !write_data[1];
  end

  assign lcd_rst_n_o = panel_rst_n || St7032 == 0;

  lcdbus_text_steps #(
      .COLUMNS(Columns),
      .ROWS(Rows),
      .ST7032(St7032),
      .BRIDGE(Bridge),
      .FOUR_BIT(FourBit),
      .CONTRAST(Contrast),
      .RATIO(Ratio),
      .BOOSTER(SUPPLY_5V == 0),
      .SCROLLS(SCROLLS),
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
      .i2c_address_o(unused_outputs[25:19]),
      .control_bytes_o(unused_outputs[26]),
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

  generate
    if (Backpack != 0) begin : gen_backpack
      lcdbus_backpack #(
          .ORDER(BACKPACK)
      ) backpack (
          .clk_i(clk_i),
          .rst_i(rst),
          .data_i(write_data),
          .command_i(command),
          .nibble_i(nibble),
          .ready_o(ready),
          .port_o(link_data),
          .ready_i(link_ready),
          .failed_i(link_failed)
      );
    end else begin : gen_direct
      assign link_data = write_data;
      assign ready = link_ready;
    end
  endgenerate

  lcdbus_links #(
      .CLK_HZ(CLK_HZ),
      .ENABLE_PARALLEL(Parallel),
      .ENABLE_SPI(Spi),
      .ENABLE_UART(Uart),
      .ENABLE_I2C(I2c),
      .STRETCH_LOG2(Bridge != 0 ? 12 : 4),  // on the others SCL is only an input
      .FIXED_HZ(CLK_HZ)
  ) links (
      .clk_i(clk_i),
      .rst_i(rst),
      .use_parallel_i(Parallel != 0),
      .use_spi_i(Spi != 0),
      .use_uart_i(Uart != 0),
      .use_i2c_i(I2c != 0),
      .four_bit_i(FourBit != 0),
      .i2c_address_i(Address[6:0]),
      .control_bytes_i(Controller == St7032I2c),
      .setup_i(parallel[7:0]),
      .pulse_i(parallel[15:8]),
      .recover_i(parallel[23:16]),
      .step_i(I2c != 0 ? I2cStepField[19:0] : serial_step),
      .valid_i(valid),
      .ready_o(link_ready),
      .data_i(link_data),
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
