-- Generated from the RTL by scripts/vendors/generate.py. Do not edit.
library ieee;
use ieee.std_logic_1164.all;

package lcdbus_pkg is
  component lcdbus_ahb is
    generic (
      CLK_HZ          : integer := 50000000;
      ENABLE_PARALLEL : integer := 1;
      ENABLE_SPI      : integer := 1;
      ENABLE_UART     : integer := 1;
      ENABLE_I2C      : integer := 1;
      FIFO_DEPTH      : integer := 64;
      FIXED_TIMING    : integer := 0
    );
    port (
      hclk            : in  std_logic;
      hresetn         : in  std_logic;
      s_ahb_hsel      : in  std_logic;
      s_ahb_haddr     : in  std_logic_vector(5 downto 0);
      s_ahb_htrans    : in  std_logic_vector(1 downto 0);
      s_ahb_hwrite    : in  std_logic;
      s_ahb_hsize     : in  std_logic_vector(2 downto 0);
      s_ahb_hburst    : in  std_logic_vector(2 downto 0);
      s_ahb_hprot     : in  std_logic_vector(3 downto 0);
      s_ahb_hwdata    : in  std_logic_vector(31 downto 0);
      s_ahb_hready    : in  std_logic;
      s_ahb_hrdata    : out std_logic_vector(31 downto 0);
      s_ahb_hreadyout : out std_logic;
      s_ahb_hresp     : out std_logic;
      irq_o           : out std_logic;
      lcd_e_o         : out std_logic;
      lcd_rs_o        : out std_logic;
      lcd_rw_o        : out std_logic;
      lcd_db_o        : out std_logic_vector(7 downto 0);
      lcd_db_oe_o     : out std_logic;
      lcd_db_i        : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o  : out std_logic;
      lcd_spi_sck_o   : out std_logic;
      lcd_spi_sdo_o   : out std_logic;
      lcd_spi_rs_o    : out std_logic;
      lcd_rst_n_o     : out std_logic;
      lcd_uart_tx_o   : out std_logic;
      lcd_scl_i       : in  std_logic := '1';
      lcd_scl_oe_o    : out std_logic;
      lcd_sda_i       : in  std_logic := '1';
      lcd_sda_oe_o    : out std_logic;
      lcd_backlight_o : out std_logic
    );
  end component;

  component lcdbus_apb is
    generic (
      CLK_HZ          : integer := 50000000;
      ENABLE_PARALLEL : integer := 1;
      ENABLE_SPI      : integer := 1;
      ENABLE_UART     : integer := 1;
      ENABLE_I2C      : integer := 1;
      FIFO_DEPTH      : integer := 64;
      FIXED_TIMING    : integer := 0
    );
    port (
      pclk            : in  std_logic;
      presetn         : in  std_logic;
      s_apb_psel      : in  std_logic;
      s_apb_penable   : in  std_logic;
      s_apb_pwrite    : in  std_logic;
      s_apb_paddr     : in  std_logic_vector(5 downto 0);
      s_apb_pstrb     : in  std_logic_vector(3 downto 0);
      s_apb_pwdata    : in  std_logic_vector(31 downto 0);
      s_apb_prdata    : out std_logic_vector(31 downto 0);
      s_apb_pready    : out std_logic;
      s_apb_pslverr   : out std_logic;
      irq_o           : out std_logic;
      lcd_e_o         : out std_logic;
      lcd_rs_o        : out std_logic;
      lcd_rw_o        : out std_logic;
      lcd_db_o        : out std_logic_vector(7 downto 0);
      lcd_db_oe_o     : out std_logic;
      lcd_db_i        : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o  : out std_logic;
      lcd_spi_sck_o   : out std_logic;
      lcd_spi_sdo_o   : out std_logic;
      lcd_spi_rs_o    : out std_logic;
      lcd_rst_n_o     : out std_logic;
      lcd_uart_tx_o   : out std_logic;
      lcd_scl_i       : in  std_logic := '1';
      lcd_scl_oe_o    : out std_logic;
      lcd_sda_i       : in  std_logic := '1';
      lcd_sda_oe_o    : out std_logic;
      lcd_backlight_o : out std_logic
    );
  end component;

  component lcdbus_avalon is
    generic (
      CLK_HZ          : integer := 50000000;
      ENABLE_PARALLEL : integer := 1;
      ENABLE_SPI      : integer := 1;
      ENABLE_UART     : integer := 1;
      ENABLE_I2C      : integer := 1;
      FIFO_DEPTH      : integer := 64;
      FIXED_TIMING    : integer := 0
    );
    port (
      clk             : in  std_logic;
      reset           : in  std_logic;
      avs_address     : in  std_logic_vector(3 downto 0);
      avs_read        : in  std_logic;
      avs_write       : in  std_logic;
      avs_byteenable  : in  std_logic_vector(3 downto 0);
      avs_writedata   : in  std_logic_vector(31 downto 0);
      avs_readdata    : out std_logic_vector(31 downto 0);
      avs_waitrequest : out std_logic;
      irq_o           : out std_logic;
      lcd_e_o         : out std_logic;
      lcd_rs_o        : out std_logic;
      lcd_rw_o        : out std_logic;
      lcd_db_o        : out std_logic_vector(7 downto 0);
      lcd_db_oe_o     : out std_logic;
      lcd_db_i        : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o  : out std_logic;
      lcd_spi_sck_o   : out std_logic;
      lcd_spi_sdo_o   : out std_logic;
      lcd_spi_rs_o    : out std_logic;
      lcd_rst_n_o     : out std_logic;
      lcd_uart_tx_o   : out std_logic;
      lcd_scl_i       : in  std_logic := '1';
      lcd_scl_oe_o    : out std_logic;
      lcd_sda_i       : in  std_logic := '1';
      lcd_sda_oe_o    : out std_logic;
      lcd_backlight_o : out std_logic
    );
  end component;

  component lcdbus_axil is
    generic (
      CLK_HZ          : integer := 50000000;
      ENABLE_PARALLEL : integer := 1;
      ENABLE_SPI      : integer := 1;
      ENABLE_UART     : integer := 1;
      ENABLE_I2C      : integer := 1;
      FIFO_DEPTH      : integer := 64;
      FIXED_TIMING    : integer := 0
    );
    port (
      aclk            : in  std_logic;
      aresetn         : in  std_logic;
      s_axil_awaddr   : in  std_logic_vector(5 downto 0);
      s_axil_awprot   : in  std_logic_vector(2 downto 0);
      s_axil_awvalid  : in  std_logic;
      s_axil_awready  : out std_logic;
      s_axil_wdata    : in  std_logic_vector(31 downto 0);
      s_axil_wstrb    : in  std_logic_vector(3 downto 0);
      s_axil_wvalid   : in  std_logic;
      s_axil_wready   : out std_logic;
      s_axil_bresp    : out std_logic_vector(1 downto 0);
      s_axil_bvalid   : out std_logic;
      s_axil_bready   : in  std_logic;
      s_axil_araddr   : in  std_logic_vector(5 downto 0);
      s_axil_arprot   : in  std_logic_vector(2 downto 0);
      s_axil_arvalid  : in  std_logic;
      s_axil_arready  : out std_logic;
      s_axil_rdata    : out std_logic_vector(31 downto 0);
      s_axil_rresp    : out std_logic_vector(1 downto 0);
      s_axil_rvalid   : out std_logic;
      s_axil_rready   : in  std_logic;
      irq_o           : out std_logic;
      lcd_e_o         : out std_logic;
      lcd_rs_o        : out std_logic;
      lcd_rw_o        : out std_logic;
      lcd_db_o        : out std_logic_vector(7 downto 0);
      lcd_db_oe_o     : out std_logic;
      lcd_db_i        : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o  : out std_logic;
      lcd_spi_sck_o   : out std_logic;
      lcd_spi_sdo_o   : out std_logic;
      lcd_spi_rs_o    : out std_logic;
      lcd_rst_n_o     : out std_logic;
      lcd_uart_tx_o   : out std_logic;
      lcd_scl_i       : in  std_logic := '1';
      lcd_scl_oe_o    : out std_logic;
      lcd_sda_i       : in  std_logic := '1';
      lcd_sda_oe_o    : out std_logic;
      lcd_backlight_o : out std_logic
    );
  end component;

  component lcdbus_wb is
    generic (
      CLK_HZ          : integer := 50000000;
      ENABLE_PARALLEL : integer := 1;
      ENABLE_SPI      : integer := 1;
      ENABLE_UART     : integer := 1;
      ENABLE_I2C      : integer := 1;
      FIFO_DEPTH      : integer := 64;
      FIXED_TIMING    : integer := 0
    );
    port (
      wb_clk_i        : in  std_logic;
      wb_rst_i        : in  std_logic;
      wb_cyc_i        : in  std_logic;
      wb_stb_i        : in  std_logic;
      wb_we_i         : in  std_logic;
      wb_adr_i        : in  std_logic_vector(5 downto 0);
      wb_sel_i        : in  std_logic_vector(3 downto 0);
      wb_dat_i        : in  std_logic_vector(31 downto 0);
      wb_dat_o        : out std_logic_vector(31 downto 0);
      wb_ack_o        : out std_logic;
      wb_stall_o      : out std_logic;
      irq_o           : out std_logic;
      lcd_e_o         : out std_logic;
      lcd_rs_o        : out std_logic;
      lcd_rw_o        : out std_logic;
      lcd_db_o        : out std_logic_vector(7 downto 0);
      lcd_db_oe_o     : out std_logic;
      lcd_db_i        : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o  : out std_logic;
      lcd_spi_sck_o   : out std_logic;
      lcd_spi_sdo_o   : out std_logic;
      lcd_spi_rs_o    : out std_logic;
      lcd_rst_n_o     : out std_logic;
      lcd_uart_tx_o   : out std_logic;
      lcd_scl_i       : in  std_logic := '1';
      lcd_scl_oe_o    : out std_logic;
      lcd_sda_i       : in  std_logic := '1';
      lcd_sda_oe_o    : out std_logic;
      lcd_backlight_o : out std_logic
    );
  end component;

  component lcdbus_text is
    generic (
      CLK_HZ        : integer := 50000000;
      PANEL         : string := "nhd-0216bz";
      LINK          : string := "parallel8";
      TEXT          : string := "";
      REFRESH_MS    : integer := 1000;
      USE_BUSY_FLAG : integer := 0;
      I2C_ADDRESS   : integer := 0;
      BACKPACK      : string := "common";
      SUPPLY_5V     : integer := 0;
      SCROLLS       : integer := 0
    );
    port (
      clk_i          : in  std_logic;
      rst_i          : in  std_logic;
      write_i        : in  std_logic;
      address_i      : in  std_logic_vector(7 downto 0);
      data_i         : in  std_logic_vector(7 downto 0);
      synced_o       : out std_logic;
      error_o        : out std_logic;
      lcd_e_o        : out std_logic;
      lcd_rs_o       : out std_logic;
      lcd_rw_o       : out std_logic;
      lcd_db_o       : out std_logic_vector(7 downto 0);
      lcd_db_oe_o    : out std_logic;
      lcd_db_i       : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o : out std_logic;
      lcd_spi_sck_o  : out std_logic;
      lcd_spi_sdo_o  : out std_logic;
      lcd_spi_rs_o   : out std_logic;
      lcd_rst_n_o    : out std_logic;
      lcd_uart_tx_o  : out std_logic;
      lcd_scl_i      : in  std_logic := '1';
      lcd_scl_oe_o   : out std_logic;
      lcd_sda_i      : in  std_logic := '1';
      lcd_sda_oe_o   : out std_logic
    );
  end component;

  component lcdbus_console is
    generic (
      CLK_HZ        : integer := 50000000;
      PANEL         : string := "nhd-0216bz";
      LINK          : string := "parallel8";
      TEXT          : string := "";
      REFRESH_MS    : integer := 1000;
      USE_BUSY_FLAG : integer := 0;
      I2C_ADDRESS   : integer := 0;
      BACKPACK      : string := "common";
      SUPPLY_5V     : integer := 0
    );
    port (
      clk_i          : in  std_logic;
      rst_i          : in  std_logic;
      valid_i        : in  std_logic;
      ready_o        : out std_logic;
      data_i         : in  std_logic_vector(7 downto 0);
      synced_o       : out std_logic;
      error_o        : out std_logic;
      lcd_e_o        : out std_logic;
      lcd_rs_o       : out std_logic;
      lcd_rw_o       : out std_logic;
      lcd_db_o       : out std_logic_vector(7 downto 0);
      lcd_db_oe_o    : out std_logic;
      lcd_db_i       : in  std_logic_vector(7 downto 0) := (others => '1');
      lcd_spi_cs_n_o : out std_logic;
      lcd_spi_sck_o  : out std_logic;
      lcd_spi_sdo_o  : out std_logic;
      lcd_spi_rs_o   : out std_logic;
      lcd_rst_n_o    : out std_logic;
      lcd_uart_tx_o  : out std_logic;
      lcd_scl_i      : in  std_logic := '1';
      lcd_scl_oe_o   : out std_logic;
      lcd_sda_i      : in  std_logic := '1';
      lcd_sda_oe_o   : out std_logic
    );
  end component;

  component lcdbus_number is
    generic (
      WIDTH   : integer := 16;
      SIGNED  : integer := 0;
      BASE    : integer := 10;
      PLACES  : integer := 0;
      CELLS   : integer := 0;
      FILL    : string := " ";
      ROW     : integer := 0;
      COLUMN  : integer := 0;
      COLUMNS : integer := 16
    );
    port (
      clk_i     : in  std_logic;
      rst_i     : in  std_logic;
      value_i   : in  std_logic_vector(WIDTH-1 downto 0);
      write_i   : in  std_logic;
      address_i : in  std_logic_vector(7 downto 0);
      data_i    : in  std_logic_vector(7 downto 0);
      write_o   : out std_logic;
      address_o : out std_logic_vector(7 downto 0);
      data_o    : out std_logic_vector(7 downto 0)
    );
  end component;
end package;
