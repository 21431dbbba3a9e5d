-- The golden model of a character LCD, to put beside any core in GHDL. It has the parameters and the
-- ports of the Verilog module of the same name. docs/simulators.md is its guide.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.lcdbus_foreign.all;

entity lcdbus_panel is
  generic (
    PANEL       : string  := "hd44780-16x2";  -- as `lcdbus panels` lists them
    LINK        : string  := "";              -- empty for the panel's default
    CORNER      : string  := "typical";       -- fast, typical or slow
    WAIVE       : string  := "";              -- rules not to report, with commas between
    BAUD        : integer := 9600;            -- what the PIC bridge has stored
    I2C_ADDRESS : integer := 16#28#;          -- also a backpack's, for which this means 16#27#
    CHIP        : string  := "";              -- a parallel panel's controller, or "any"
    BACKPACK    : string  := "common";        -- its pin order, as `--backpack` takes it
    ROM         : string  := "";              -- a parallel panel's, a00 or a02
    SUPPLY_MV   : integer := 3300             -- an ST7032's
  );
  -- The pins of other links may be left open.
  port (
    clk_i : in std_logic := '0';  -- not used here: the panel wakes by itself

    -- Parallel link
    e_i     : in  std_logic                    := '0';
    rs_i    : in  std_logic                    := 'Z';              -- also the ST7032's
    rw_i    : in  std_logic                    := '0';
    db_i    : in  std_logic_vector(7 downto 0) := (others => 'Z');  -- a 4-bit link uses 7 to 4
    db_oe_i : in  std_logic                    := '1';              -- the core drives db_i
    db_o    : out std_logic_vector(7 downto 0) := (others => '1');  -- read data
    db_oe_o : out std_logic                    := '0';

    -- SPI link
    cs_n_i  : in std_logic := '1';
    sck_i   : in std_logic := '1';
    sdi_i   : in std_logic := 'Z';
    rst_n_i : in std_logic := '1';  -- ST7032 only, on I2C too

    -- UART link
    rx_i : in std_logic := '1';

    -- I2C link
    scl_i    : in  std_logic := '1';
    sda_i    : in  std_logic := '1';  -- the line, with or without the panel's own pull
    sda_oe_o : out std_logic := '0'   -- the panel pulls SDA low
  );
end entity;

architecture model of lcdbus_panel is
  signal pins : pin_levels;
begin
  pins <= sda_i & scl_i & rx_i & rst_n_i & sdi_i & sck_i & cs_n_i & db_oe_i & rw_i & rs_i & e_i & db_i;

  process
    variable handle : integer;
    variable driven : unsigned(9 downto 0);
    variable delay  : integer;  -- in picoseconds
  begin
    -- Not a constant, because newer GHDLs cannot pass text to C while they elaborate.
    handle := checked(open_panel(
      to_c(lcdbus_panel'path_name), to_c(PANEL), to_c(LINK), to_c(CORNER), to_c(WAIVE), BAUD,
      I2C_ADDRESS, to_c(CHIP), to_c(BACKPACK), to_c(ROM), SUPPLY_MV));

    loop
      advance_to_now(handle);
      driven   := to_unsigned(outputs(handle), driven'length);
      db_o     <= std_logic_vector(driven(7 downto 0));
      db_oe_o  <= driven(8);
      sda_oe_o <= driven(9);

      -- The model takes the changes of one instant together, as soon as time has moved on.
      if pins'event then
        see(handle, pins);
        delay := 1;
      else
        delay := next_event(handle);
      end if;

      if delay < 0 then
        wait on pins;
      else
        wait on pins for delay * 1 ps;
      end if;
    end loop;
  end process;
end architecture;
