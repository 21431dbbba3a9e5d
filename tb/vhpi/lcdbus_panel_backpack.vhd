-- A parallel panel behind a PCF8574.
-- It is lcdbus_panel with that link's pins alone: see docs/simulators.md.
library ieee;
use ieee.std_logic_1164.all;

entity lcdbus_panel_backpack is
  generic (
    PANEL       : string  := "hd44780-16x2";
    CORNER      : string  := "typical";
    WAIVE       : string  := "";
    CHIP        : string  := "";
    ROM         : string  := "";
    I2C_ADDRESS : integer := 16#27#;
    BACKPACK    : string  := "common"
  );
  port (
    scl_io : inout std_logic := 'H';  -- both have pull-ups here
    sda_io : inout std_logic := 'H'
  );
end entity;

architecture model of lcdbus_panel_backpack is
  signal acknowledge : std_logic;
begin
  scl_io <= 'H';
  sda_io <= '0' when acknowledge = '1' else 'H';

  module : entity work.lcdbus_panel
    generic map (
      LINK => "backpack", PANEL => PANEL, CORNER => CORNER, WAIVE => WAIVE, CHIP => CHIP,
      ROM => ROM, I2C_ADDRESS => I2C_ADDRESS, BACKPACK => BACKPACK)
    port map (
      scl_i => scl_io, sda_i => sda_io, sda_oe_o => acknowledge);
end architecture;
