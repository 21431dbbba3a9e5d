-- A letter over each serial link, bit by bit. It reports the verdict.
library ieee;
use ieee.std_logic_1164.all;
use work.lcdbus_panels.all;

entity serial_bench is
end entity;

architecture bench of serial_bench is
  signal tx, cs_n, sck, sdi : std_logic                := '1';
  signal scl, sda           : std_logic_vector(0 to 1) := "ZZ";
begin
  uart : entity work.lcdbus_panel_uart generic map (BAUD => 19200) port map (tx);
  spi : entity work.lcdbus_panel_spi generic map (PANEL => "nhd-0216s3z") port map (cs_n, sck, sdi);
  i2c : entity work.lcdbus_panel_i2c
    generic map (PANEL => "nhd-0216s3z", I2C_ADDRESS => 16#31#) port map (scl(0), sda(0));
  backpack : entity work.lcdbus_panel_backpack
    generic map (I2C_ADDRESS => 16#3f#, WAIVE => "wake-up") port map (scl(1), sda(1));

  process
    variable acknowledged : natural := 0;

    procedure on_uart(value : std_logic_vector(7 downto 0)) is
      constant frame : std_logic_vector(9 downto 0) := '1' & value & '0';
    begin
      for at in 0 to 9 loop
        tx <= frame(at);
        wait for 52 us;
      end loop;
    end;

    procedure on_spi(value : std_logic_vector(7 downto 0)) is
    begin
      cs_n <= '0';
      for at in value'range loop
        sck <= '0' after 10 us, '1' after 20 us;
        sdi <= value(at) after 10 us;
        wait for 20 us;
      end loop;
      cs_n <= '1' after 10 us;
    end;

    procedure clock_out(line : natural; level : std_logic) is
    begin
      scl(line) <= '0' after 10 us, 'Z' after 25 us;
      sda(line) <= to_x01z(level) after 15 us;
      wait for 30 us;
    end;

    procedure on_i2c(line : natural; bytes : std_logic_vector) is
      constant open_drain : std_logic_vector(0 to 1) := "0Z";
    begin
      wait for 10 us;
      sda(line) <= '0';
      for at in bytes'range loop
        clock_out(line, open_drain(boolean'pos(bytes(at) = '1')));
        if at mod 8 = 7 then
          clock_out(line, 'Z');
          acknowledged := acknowledged + boolean'pos(sda(line) = '0');
        end if;
      end loop;
      clock_out(line, '0');
      wait for 5 us;
      sda(line) <= 'Z';
    end;

    impure function row(panel : string) return string is
    begin
      return " |" & lcdbus_row(0, panel) & "|";
    end;

    impure function errors(panel : string) return string is
    begin
      return " " & integer'image(lcdbus_errors(panel));
    end;
  begin
    wait for 130 ms;
    on_spi(x"53");
    on_i2c(0, x"62_49");
    on_i2c(0, x"50");  -- no one is at this address
    -- The expander starts with E high. Then 4-bit mode, and the two nibbles of a B.
    on_i2c(1, x"7e_ff_fb_28_2c_28");
    on_i2c(1, x"7e_49_4d_49_2d_29");
    on_uart(x"d0");    -- its last bits are high, so it ends with no edge
    report "verdict:" & row("uart") & row("spi") & row("i2c") & row("backpack") & ", " &
      integer'image(acknowledged) & " acknowledged, errors" & errors("uart") & errors("spi") &
      errors("i2c") & errors("backpack");
    wait;
  end process;
end architecture;
