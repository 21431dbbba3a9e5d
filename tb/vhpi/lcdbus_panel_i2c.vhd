-- An ST7032i, or the serial bridge, on I2C.
-- It is lcdbus_panel with that link's pins alone: see docs/simulators.md.
library ieee;
use ieee.std_logic_1164.all;

entity lcdbus_panel_i2c is
  generic (
    PANEL       : string  := "aqm1602";
    CORNER      : string  := "typical";
    WAIVE       : string  := "";
    I2C_ADDRESS : integer := 16#28#;
    SUPPLY_MV   : integer := 3300
  );
  port (
    scl_io : inout std_logic := 'H';  -- both have pull-ups here
    sda_io : inout std_logic := 'H'
  );
end entity;

architecture model of lcdbus_panel_i2c is
  signal acknowledge : std_logic;
begin
  scl_io <= 'H';
  sda_io <= '0' when acknowledge = '1' else 'H';

  module : entity work.lcdbus_panel
    generic map (
      LINK => "i2c", PANEL => PANEL, CORNER => CORNER, WAIVE => WAIVE, I2C_ADDRESS => I2C_ADDRESS,
      SUPPLY_MV => SUPPLY_MV)
    port map (
      scl_i => scl_io, sda_i => sda_io, sda_oe_o => acknowledge);
end architecture;
