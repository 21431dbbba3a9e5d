// lcdbus_wb with a panel on each of its links, all at once.
module links_bench (
    input wire clk,
    input wire rst,
    input wire strobe,
    input wire write,
    input wire [5:0] address,
    input wire [31:0] write_data,
    output wire [31:0] read_data,
    input wire [2:0] chosen,  // the panel that is plugged in
    input wire check,  // a rising edge judges every panel
    output bit [6:0] passed
);

  localparam int Panels = 7;
  localparam int Parallel = 0;
  localparam int I2c = 4;  // this panel and the next two share that bus
  localparam int Backpack = 5;
  localparam int St7032i = 6;

  wire e, rs, rw, db_oe, cs_n, sck, sdo, spi_rs, rst_n, tx, scl_oe, sda_oe;
  wire [7:0] db;
  wire [7:0] panel_db[Panels];
  wire [Panels-1:0] panel_db_oe, panel_sda_oe;
  wire sda = !sda_oe && panel_sda_oe[St7032i:I2c] == 0;

  // verilator lint_off PINCONNECTEMPTY
  lcdbus_wb core (
      .wb_clk_i(clk),
      .wb_rst_i(rst),
      .wb_cyc_i(strobe),
      .wb_stb_i(strobe),
      .wb_we_i(write),
      .wb_adr_i(address),
      .wb_sel_i(4'hf),
      .wb_dat_i(write_data),
      .wb_dat_o(read_data),
      .wb_ack_o(),
      .wb_stall_o(),
      .irq_o(),
      .lcd_e_o(e),
      .lcd_rs_o(rs),
      .lcd_rw_o(rw),
      .lcd_db_o(db),
      .lcd_db_oe_o(db_oe),
      .lcd_db_i(panel_db_oe[Parallel] ? panel_db[Parallel] : db),
      .lcd_spi_cs_n_o(cs_n),
      .lcd_spi_sck_o(sck),
      .lcd_spi_sdo_o(sdo),
      .lcd_spi_rs_o(spi_rs),
      .lcd_rst_n_o(rst_n),
      .lcd_uart_tx_o(tx),
      .lcd_scl_i(!scl_oe),
      .lcd_scl_oe_o(scl_oe),
      .lcd_sda_i(sda),
      .lcd_sda_oe_o(sda_oe),
      .lcd_backlight_o()
  );
  // verilator lint_on PINCONNECTEMPTY

  for (genvar i = 0; i < Panels; i++) begin : gen_panel
    localparam string Bridge = "nhd-0216s3z";
    localparam string Spi = "spi";
    localparam string Uart = "uart";
    localparam string Wires2 = "i2c";
    localparam string Wires4 = "parallel4";
    localparam string Small = "nhd-0216bz";
    localparam string Cog = "nhd-c0216cz";
    localparam string CogOnI2c = "aqm1602";
    localparam string Expander = "backpack";
    localparam string SerialPanel = i == 1 ? Cog : i == St7032i ? CogOnI2c : Bridge;
    localparam string SerialLink = i >= I2c ? Wires2 : i == 3 ? Uart : Spi;

    lcdbus_panel #(
        .PANEL(i == Parallel || i == Backpack ? Small : SerialPanel),
        .LINK(i == Parallel ? Wires4 : i == Backpack ? Expander : SerialLink),
        .CORNER("slow"),
        .BAUD(19200),
        .I2C_ADDRESS(i == Backpack ? 'h3f : 'h31),
        .BACKPACK("mjkdz")
    ) panel (
        .clk_i(clk),
        .e_i(e),
        .rs_i(i == Parallel ? rs : spi_rs),
        .rw_i(rw),
        .db_i(db),
        .db_oe_i(db_oe),
        .db_o(panel_db[i]),
        .db_oe_o(panel_db_oe[i]),
        .cs_n_i(cs_n || chosen != i),
        .sck_i(sck || chosen != i),
        .sdi_i(sdo),
        .rst_n_i(rst_n || chosen != i),
        .rx_i(tx),
        .scl_i(!scl_oe || (i == I2c && chosen > i)),  // the others' rate is too high for the bridge
        .sda_i(sda || (i == I2c && chosen > i)),
        .sda_oe_o(panel_sda_oe[i])
    );

    always @(posedge check) begin
      passed[i] <= gen_panel[i].panel.errors() == 0 && gen_panel[i].panel.visible() &&
          gen_panel[i].panel.row(1) == $sformatf("panel %0d         ", i);
    end
  end

endmodule
