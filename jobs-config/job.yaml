# DragWatch's settings. Every value here is the default, and a setting that you leave out keeps its default.
# docs/settings.md has the ranges. A change under recordings, cruise or estimator applies to new files, and to old
# ones after 'dragwatch reprocess'. Any other change applies to the whole history at the next run.

# Absolute, or relative to the home.
folders:
  inbox: inbox
  reports: reports
  database: db

inbox:
  # A file changed within this many seconds is left for the next run. Raise it if uploads can stall half-way.
  settle-s: 0
  # Files and folders that are not recordings. * stands for any text, and case does not count.
  ignore: [".*", "~$*", "*.part", "*.partial", "*.filepart", "*.crdownload", "*.tmp", "Thumbs.db", "desktop.ini"]

# How many files are read, or tails judged, at once. 0 is one for each core that the heap has room for.
threads: 0

# The planners' tables, such as fleet.csv and maintenance-events.csv.
text:
  # How to read 03/05/2026: day-first, month-first, or auto for what the file's other dates prove.
  date-order: auto
  # The code page of a file that is not in a Unicode encoding.
  legacy-encoding: windows-1252
  # For each table, the column that a heading stands for, or ignore. 'dragwatch check' shows how each is read. For example:
  #   headings:
  #     known-items: {Cleared on: until, Next review: ignore}
  headings:

recordings:
  # Regular expressions that find the tail and the start (UTC) in a file's name. The first that matches counts.
  name-patterns:
    - '(?<tail>[^/]+?)_(?<start>\d{8}T\d{4}(\d{2})?)(\D[^/]*)?'  # XA-001_20260131T0745.csv
    - '(?<tail>\d{3})(?<start>\d{12})(\D[^/]*)?'                 # 652200101120916.mat
    - '(?<start>\d{8}T\d{4}(\d{2})?)(\D[^/]*)?'                  # XA-001/20260131T0745.csv
  legacy-encoding: windows-1252
  # A file beyond one of these is rejected. They allow a 20-hour flight with 3,000 channels.
  limits:
    max-file-mb: 8192
    max-unpacked-mb: 8192
    max-packing-ratio: 300
    max-hours: 48
    max-channels: 10000
    max-samples-per-channel: 5000000
    max-nesting: 16
    max-entries: 10000

# What counts as quiet cruise. Each range is the most that a signal may span within any window.
# Where one of these has its default, turboprops have their own.
cruise:
  min-altitude-ft: 15000
  window-s: 100
  altitude-range-ft: 150
  mach-range: 0.01
  ground-speed-range-kt: 8
  n1-range-pct: 4
  max-roll-deg: 3
  # Turbulence: the standard deviation of the vertical acceleration.
  max-vertical-sd-g: 0.03
  # A shorter stretch is dropped, and a longer one is split.
  min-segment-s: 200
  max-segment-s: 1000

estimator:
  # operational, or paper for the tuning as published.
  preset: operational
  # How quickly the operational gain follows an error.
  time-constant-s: 20
  # The last part of a segment, over which the result and its coefficient of variation (CV) are taken.
  window-pct: 40
  # The largest CV of a converged segment.
  lift-cv-pct: 1
  drag-cv-pct: 10
  thrust-cv-pct: 10
  # Only for the paper preset.
  paper:
    p0: 100
    # On noisy sensors this leaves C_DL near zero, and it fails the CV gate. 1000000 smooths enough to pass.
    r: 0.01
    # true takes the force model's signs as the paper prints them.
    printed-signs: false
    # The intercept of specific fuel consumption. Blank takes the book model's.
    t0-kg-nh:

# When a change is raised.
detection:
  false-alarms-per-tail-year: 0.05
  # Of the aircraft's fuel, or of one engine's own.
  smallest-change-pct: 1.0
  # Accepted flights before a tail is judged and its factor measured.
  learning-flights: 10
  # After this many days without an accepted flight, a tail gets the default factor.
  silent-days: 30
  # A sensor is raised only for more than two sound units differ by. The normal accelerometer is allowed three times this.
  smallest-accelerometer-change-g: 0.01
  smallest-vane-change-deg: 1.0
  # The loss of weight against metered fuel, where the meters themselves have not moved.
  smallest-meter-change-pct: 2.5
  smallest-weight-change-pct: 1.5
  smallest-mach-change: 0.004
  smallest-temperature-change-k: 2.0
  smallest-pitch-change-deg: 0.1
  # Fuel for drag that was there from the first flight, over the sister tails'.
  smallest-sister-excess-pct: 2.25

costs:
  fuel-price-per-kg: 0.85
  currency: USD
  co2-per-kg: 3.16
  # One wash of an airframe, in that currency. A wash is advised only once the fleet's own washes show that it pays.
  wash-cost: 3000
  # The same for one wash of one engine.
  engine-wash-cost: 1500

factors:
  # nightly, or monthly for the mean of the last three months, published on the first of the month.
  smoothing: nightly
  # The least factor of a tail with too few flights, or none lately.
  default-pct: 2.0
  # Where each type's fleet baseline lies in your planning model. Without one, it is measured from the type's table
  # in planning/, or else from flight-log/. A variant's comes after a hyphen. For example:
  #   anchors:
  #     A321: {drag-pct: 1.0, fuel-flow-pct: 1.5}
  #     A320: {climb-pct: 2.0, descent-pct: 0.0, hold-pct: 2.5, taxi-pct: 0.0}
  #     A321-IAE: {drag-pct: 0.5}
  anchors:
  # A factor is held when it would fall further than this under its tail's trusted level, with nothing to explain it.
  largest-fall-pct: 1.5
  # So is a first factor that lies further than this under its sisters', or under the floor.
  largest-first-gap-pct: 4.0
  floor-pct: -3.0
  # Whether a factor with no anchor, which is not fit to import, says so in the warning column. Without this line it does not.
  warn-without-anchor: true

reports:
  # a4 or letter.
  paper: a4
  # A second factor file in your fuel system's layout. It is written once you change any of these.
  export:
    file: fuel-export.csv
    # One of , ; | : or a space, in quotes, or tab.
    separator: ","
    decimal-comma: false
    # percent writes 2.3, and multiplier 1.023.
    unit: percent
    # Blank gives the tail and its fuel bias. Fields: tail, type, drag-factor, fuel-flow-factor, fuel-bias,
    # effective-date, flights, basis, warning, climb-factor, descent-factor, hold-factor, taxi-factor, taxi-fuel.
    # For example:
    #   columns:
    #     - {field: tail, header: REG}
    #     - {field: fuel-bias, header: PERF}
    columns:

# One e-mail when something is new: a finding, a failed repair, a held factor, rejected files or a failed run.
notify:
  # Blank sends none. For example: [planning@example.com, fuel@example.com]
  to:
  from:
  host:
  port: 587
  # starttls, tls (usually on port 465) or none.
  security: starttls
  # Blank for a server that asks for no password. The password comes from the environment variable DRAGWATCH_MAIL_PASSWORD.
  user:
  # After this long the run warns, and leaves the news for the next one.
  timeout-s: 30
  # The full host name with which this machine greets the server. By default it is the domain of from.
  own-name:

# How many seconds PostgreSQL, the broker or a worker may stay silent. Work that they are busy with may take longer.
server-timeout-s: 120

database:
  # Blank for the H2 file in the home, or jdbc:postgresql://HOST:5432/DATABASE.
  # The password comes from the environment variable DRAGWATCH_DB_PASSWORD.
  url:
  user: dragwatch

# Reading files on several machines, which needs PostgreSQL. See docs/cluster.md.
cluster:
  # none, embedded for a broker inside 'dragwatch run', or external for your own ActiveMQ Artemis.
  broker: none
  # The password comes from the environment variable DRAGWATCH_BROKER_PASSWORD.
  url: tcp://127.0.0.1:61616
  user: dragwatch
  queue: dragwatch.partitions
  # How many files a worker takes at a time. A run of over 1,000 such partitions makes them larger.
  partition-files: 100
  # How long a run waits for its workers before it fails.
  timeout-minutes: 2880
