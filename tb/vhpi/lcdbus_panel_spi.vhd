-- An ST7032, or the serial bridge, on SPI.
-- It is lcdbus_panel with that link's pins alone: see docs/simulators.md.
library ieee;
use ieee.std_logic_1164.all;

entity lcdbus_panel_spi is
  generic (
    PANEL     : string  := "nhd-c0216cz";
    CORNER    : string  := "typical";
    WAIVE     : string  := "";
    SUPPLY_MV : integer := 3300
  );
  port (
    cs_n_i  : in std_logic;
    sck_i   : in std_logic;
    sdi_i   : in std_logic;
    rs_i    : in std_logic := 'Z';  -- these two are the ST7032's
    rst_n_i : in std_logic := '1'
  );
end entity;

architecture model of lcdbus_panel_spi is
begin
  module : entity work.lcdbus_panel
    generic map (
      LINK => "spi", PANEL => PANEL, CORNER => CORNER, WAIVE => WAIVE, SUPPLY_MV => SUPPLY_MV)
    port map (
      cs_n_i => cs_n_i, sck_i => sck_i, sdi_i => sdi_i, rs_i => rs_i, rst_n_i => rst_n_i);
end architecture;
