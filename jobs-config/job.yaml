# The settings that an airline is likely to change. Each has its default here.
# job.yaml.example has all the settings, with their meanings. Copy any other from there, under its group.

# Absolute, or relative to the home.
folders:
  inbox: inbox
  reports: reports

inbox:
  # A file changed within this many seconds is left for the next run. Raise it if uploads can stall half-way.
  settle-s: 0

text:
  # How to read 03/05/2026 in a table: day-first, month-first, or auto for what the file's other dates prove.
  date-order: auto

detection:
  false-alarms-per-tail-year: 0.05
  # A smaller change is not raised. It is of the aircraft's fuel, or of one engine's own.
  smallest-change-pct: 1.0

costs:
  fuel-price-per-kg: 0.85
  currency: USD
  # One wash of an airframe, and one wash of one engine.
  wash-cost: 3000
  engine-wash-cost: 1500

factors:
  # nightly, or monthly for the mean of the last three months, published on the first of the month.
  smoothing: nightly
  # The least factor of a tail with too few flights, or none lately.
  default-pct: 2.0
  # Where each type's fleet baseline lies in your planning model, if no planning table or flight log shows it. For example:
  #   anchors:
  #     A321: {drag-pct: 1.0, fuel-flow-pct: 1.5}
  anchors:
  # Whether a factor with no anchor, which is not fit to import, says so in the warning column. Without this line it does not.
  warn-without-anchor: true

reports:
  # a4 or letter.
  paper: a4

# One e-mail when something is new: a finding, a failed repair, a held factor, rejected files or a failed run.
notify:
  # Blank sends none. For example: [planning@example.com, fuel@example.com]
  to:
  from:
  host:
  port: 587
  # Blank for a server that asks for no password. The password comes from the environment variable DRAGWATCH_MAIL_PASSWORD.
  user:
