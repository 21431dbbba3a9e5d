# Writes about `bytes` of VCD, as a simulator would for a small design: a 10 MHz clock and 200
# signals, of which 12 change in each cycle. An 8-bit LCD bus sends a byte every 100 us: a
# start-up sequence, and then the letter A for ever.

function binary(value, width,    text) {
  for (text = ""; width > 0; width--) {
    text = (value % 2) text
    value = int(value / 2)
  }
  return text
}

function code(i) { return sprintf("%c%c", 40 + i % 80, 40 + int(i / 80)) }
function width_of(i) { return i % 4 == 0 ? 8 * (1 + i % 3) : 1 }

function random(limit) {
  state = state * 16807 % 2147483647
  return state % limit
}

function header(    i) {
  print "$timescale 1ns $end\n$scope module top $end\n$var wire 1 ! clk $end"
  print "$var wire 1 \" lcd_e $end\n$var wire 1 # lcd_rs $end\n$var wire 8 % lcd_db [7:0] $end"
  for (i = 0; i < 200; i++) {
    print "$var wire", width_of(i), code(i), "net_" i "_q", "$end"
  }
  print "$upscope $end\n$enddefinitions $end\n#0\n0!\n0\"\n0#\nb0 %"
}

function activity(    text, n, i) {
  for (n = 0; n < 12; n++) {
    i = random(200)
    text = text (width_of(i) == 1 ? random(2) : "b" binary(random(2 ^ 24), width_of(i)) " ")
    text = text code(i) "\n"
  }
  return text
}

function bus(cycle,    byte) {
  byte = int(cycle / 1000) + 1
  if (cycle % 1000 == 1) {
    return byte in setup ? "b" binary(setup[byte], 8) " %\n" : "1#\nb1000001 %\n"
  }
  return cycle % 1000 == 5 ? "1\"\n" : cycle % 1000 == 15 ? "0\"\n" : ""
}

BEGIN {
  state = 1
  split("56 12 6 128", setup)
  header()
  for (i = 0; i < 4093; i++) {
    pattern[i] = activity()
  }
  for (cycle = 1; written < bytes + 0; cycle++) {
    text = "#" cycle "00\n1!\n" pattern[random(4093)] bus(cycle) "#" cycle "50\n0!"
    print text
    written += length(text) + 1
  }
}
