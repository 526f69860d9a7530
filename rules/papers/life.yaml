format: 3

method:
  id: life
  order: 70
  title: Design for a required life
  purpose: The life of a shaft in a sliding bearing, with and without friction, and the diameter that gives a required number of cycles under a constant or varying load.
  assumptions:
    - Use it for a limited life or a load spectrum at a smooth journal. It does not see a notch or a torque.
    - The stress $σ$ is an amplitude, not a range. The fatigue curve is a power law with the same $N_G$ and $m$ with and without friction; it does not cover yielding or low-cycle fatigue.
    - Under a varying load the damage adds up linearly, and the frictional stress keeps its value at every level.
  sketch: shaft-bearing
  results:
    - bending_stress
    - endurance_limit_with_friction
    - required_cycles
    - load_equivalence
    - life_factor
    - required_diameter_life
    - cycles_tribofatigue
    - cycles_traditional
  sizes: [required_diameter_life]
  compare:
    diameter: required_diameter_life
    life: [cycles_traditional, cycles_tribofatigue]
  headline: [cycles_tribofatigue, cycles_traditional]
  allows_for: bending and friction; no notch, size or torsion
  not_assessed: [yielding, notch-fatigue, wear, seizure, bearing-thrust, stiffness, critical-speed, corrosion]

quantities:
  load_regime:
    symbol: r
    label: Load regime
    help: A typical regime, used where there is no table of load levels.
    group: service
    choices:
      constant: constant
      heavy: heavy
      medium-uniform: medium uniform
      medium-normal: medium normal
      light: light
      extra-light: extra light
    default: '"constant"'

  load_equivalence:
    symbol: μ
    label: Load equivalence factor
    help: Only if known for this exponent of the fatigue curve; otherwise it is calculated.
    group: service
    above: 0
    at_most: 1
    step:
      - text: By linear summation of damage, a cycle of the spectrum does on average this share of the damage of a cycle at $M$
        formula: sum(level_cycles * (level_moment / largest(level_moment))^fatigue_exponent) / sum(level_cycles)
        source: derived
        special:
          - when: largest(level_moment) == 0
            formula: 1
            text: Every level of the spectrum is zero, so the load counts as constant
      # The moments of a beta law with a whole second parameter are plain products.
      - text: At a constant amplitude every cycle counts in full
        formula: 1
        source: derived
        special:
          - when: load_regime == "heavy"
            formula: 6 * 7 / ((fatigue_exponent + 6) * (fatigue_exponent + 7))
            text: In the heavy regime $M_i$/$M$ follows the beta law with parameters 6 and 2, so the mean of its power $m$ is
          - when: load_regime == "medium-uniform"
            formula: 1 / (fatigue_exponent + 1)
            text: In the medium uniform regime $M_i$/$M$ is spread evenly from 0 to 1, so the mean of its power $m$ is
          - when: load_regime == "medium-normal"
            formula: normal_moment(0.5, 0.19, fatigue_exponent)
            text: In the medium normal regime $M_i$/$M$ is normal with mean 0.5 and standard deviation 0.19, its negative part taken as 0, so the mean of its power $m$ is
          - when: load_regime == "light"
            formula: 2.2 * 3.2 * 4.2 / ((fatigue_exponent + 2.2) * (fatigue_exponent + 3.2) * (fatigue_exponent + 4.2))
            text: In the light regime $M_i$/$M$ follows the beta law with parameters 2.2 and 3, so the mean of its power $m$ is
          - when: load_regime == "extra-light"
            formula: 1.8 * 2.8 * 3.8 * 4.8 / ((fatigue_exponent + 1.8) * (fatigue_exponent + 2.8) * (fatigue_exponent + 3.8) * (fatigue_exponent + 4.8))
            text: In the extra light regime $M_i$/$M$ follows the beta law with parameters 1.8 and 4, so the mean of its power $m$ is

  life_factor:
    symbol: K_R
    label: Life factor
    above: 0
    step:
      text: The life factor refers the endurance limit to the required life, with the derived factor $μ$ for a varying load
      formula: (load_equivalence * required_cycles / knee_cycles)^(1 / fatigue_exponent)
      source: {ref: pleshkunov-dzhus, formula: "17"}

  required_diameter_life:
    symbol: d_R
    unit: mm
    label: Required diameter by life
    round: up
    step:
      text: The least diameter that gives the required life is
      formula: cbrt(32 * bending_moment * life_factor / (pi * endurance_limit_with_friction))
      source: {ref: pleshkunov-dzhus, formula: "16", erratum: life-diameter}
      holding: the bending moment $M$ and the frictional stress $τ_w$
      special:
        - when: bore_diameter > 0
          formula: cbrt(32 * bending_moment * life_factor / (pi * endurance_limit_with_friction * (1 - bore_ratio^4)))
          text: With the same ratio of bore to diameter, a hollow shaft needs a diameter of at least
          source: derived

  cycles_tribofatigue:
    symbol: N_{TF}
    label: Life with friction
    above: 0
    round: down
    step:
      text: With friction, the life of the present shaft in cycles is
      formula: knee_cycles / load_equivalence * (endurance_limit_with_friction / bending_stress)^fatigue_exponent
      source:
        - {ref: pleshkunov-dzhus, formula: "16", derived: true}
        - {ref: pleshkunov-dzhus, formula: "17", derived: true}
      if_unbounded: Without a bending stress the shaft does not fatigue.

  cycles_traditional:
    symbol: N_T
    label: Life without friction
    above: 0
    round: down
    step:
      text: The traditional calculation leaves friction out and gives the life
      formula: knee_cycles / load_equivalence * (endurance_limit / bending_stress)^fatigue_exponent
      source:
        - {ref: pleshkunov-dzhus, formula: "16", derived: true}
        - {ref: pleshkunov-dzhus, formula: "17", derived: true}
      if_unbounded: Without a bending stress the shaft does not fatigue.

checks:
  life:
    label: Life of the shaft
    require: cycles_tribofatigue >= required_cycles
    source: {ref: pleshkunov-dzhus, formula: "15"}
    covers: [fatigue]
    remedies:
      - a shaft diameter of at least {required_diameter_life}
      - a required life of at most {cycles_tribofatigue} cycles
      - loads low enough to reduce both $σ$ and $τ_w$ as needed

notes:
  - text: "The fatigue curve keeps its slope past the knee: a stress below the endurance limit still gives a finite life."
    source: {ref: pleshkunov-dzhus, formula: "17"}
  - text: The life and the diameter $d_R$ include no safety factor. Any margin must be in the required life $N_R$.
    source: {ref: pleshkunov-dzhus, formula: "16"}
  # Naming the regime here would list it as an input even where a spectrum takes its place.
  - when: fatigue_exponent >= 14 and load_equivalence == normal_moment(0.5, 0.19, fatigue_exponent)
    warning: true
    text: At $m$ = {fatigue_exponent} more than half of $μ$ comes from the tail of the normal law above $M$, which the load never reaches. The life is underestimated; a table of load levels would serve better.
  - when: abs(largest(level_moment) - bending_moment) > 1e-6 * bending_moment
    warning: true
    text: The bending moment $M$ = {bending_moment} is not the largest level of the load spectrum. Every level is scaled in the same ratio, so that the largest is $M$.

figures:
  fatigue-curves:
    caption: The fatigue curves for the design’s load regime, and the ratio of the lives with and without friction
    panels:
      - x:
          label: Number of cycles $N$
          formula: required_cycles
          scale: log
        y:
          label: Stress amplitude $σ$
          formula: bending_stress
          unit: MPa
        curves:
          - label: Without friction
            over: ["min(knee_cycles, required_cycles) / 10", "1000 * max(knee_cycles, required_cycles)"]
            spacing: log
            set: {required_cycles: t}
            y: endurance_limit / life_factor
            stroke: dashed
          - label: With friction
            over: ["min(knee_cycles, required_cycles) / 10", "1000 * max(knee_cycles, required_cycles)"]
            spacing: log
            set: {required_cycles: t}
            y: endurance_limit_with_friction / life_factor
            stroke: solid
      - x:
          label: $τ_w^2/τ_f^2$
          formula: frictional_stress^2 / frictional_limit^2
          range: [0, 1]
        y:
          label: $N_{TF}/N_T$
          formula: (endurance_limit_with_friction / endurance_limit)^fatigue_exponent
          scale: log
          range: [1e-4, 100]
        curves:
          - over: [0, 0.9999 / interaction]
            set: {frictional_stress: frictional_limit * sqrt(t)}
            each: [{interaction: interaction}, {interaction: 0.5}, {interaction: 1}, {interaction: 1.5}]
        marks: [{y: 1, stroke: dotted}]
  load-regimes:
    caption: The typical load regimes by the derived laws, and the constant amplitude that does the same damage as the design’s load
    panels:
      - x:
          label: Share of cycles at or above the amplitude
          range: [0, 1]
        y:
          label: Relative amplitude $M_i/M$
          range: [0, 1.05]
        design: false
        curves:
          - label: Heavy
            over: [0, 1]
            x: 1 - beta_cdf(6, 2, t)
            y: t
          - label: Medium uniform
            over: [0, 1]
            x: 1 - t
            y: t
          - label: Medium normal
            over: [0, 1]
            x: Phi((0.5 - t) / 0.19)
            y: t
          - label: Light
            over: [0, 1]
            x: 1 - beta_cdf(2.2, 3, t)
            y: t
          - label: Extra light
            over: [0, 1]
            x: 1 - beta_cdf(1.8, 4, t)
            y: t
          # So narrow a normal law is a step, which counts the levels that reach t.
          - label: The design’s spectrum
            over: [0, 1.000001]
            x: sum(level_cycles * Phi(1e9 * (level_moment / largest(level_moment) - t))) / sum(level_cycles)
            y: t
        marks:
          - y: load_equivalence^(1 / fatigue_exponent)
            label: Equivalent, $μ^{1/m}$
            stroke: dotted

errata:
  life-diameter:
    ref: pleshkunov-dzhus
    text: In the copy used, formula (16) has a factor 3 before the root. It is the index of the root, and there is no such factor.

# A comparison stands with its baseline. Other methods add their rows under `compare`.
comparisons:
  life:
    title: Life in cycles
    governs: smallest
    baseline: cycles_traditional

examples:
  - name: Shaft in a sliding bearing
    given:
      bending_moment: 420 N*m
      shaft_diameter: 36 mm
      endurance_limit: 250 MPa
      frictional_stress: 0.5 MPa
      frictional_limit: 1.0 MPa
      interaction: 1.2
      required_cycles: 5e7
      knee_cycles: 2e6
      fatigue_exponent: 12
    expect:
      load_equivalence: 1.00000
      life_factor: 1.30766
      required_diameter_life: 30.8282 mm
      cycles_tribofatigue: 1.32956e10
      cycles_traditional: 3.37448e11
    checks: {life: true}
  - name: Speed and time
    given: {rotation_speed: 1500 rpm, service_time: 100 h}
    expect: {required_cycles: 9000000}
  - name: A spectrum, (1 + 2/8 + 7/64)/10
    given: {level_moment: [400 N*m, 200 N*m, 100 N*m], level_cycles: [1, 2, 7], fatigue_exponent: 3}
    expect: {bending_moment: 400 N*m, load_equivalence: 0.1359375}
  - given: {load_regime: heavy, fatigue_exponent: 6}
    expect: {load_equivalence: 0.2692}
    tolerance: 0.005
  - given: {load_regime: medium-uniform, fatigue_exponent: 6}
    expect: {load_equivalence: 0.1429}
    tolerance: 0.005
  - given: {load_regime: medium-normal, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0648}
    tolerance: 0.005
  - given: {load_regime: light, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0384}
    tolerance: 0.005
  - given: {load_regime: extra-light, fatigue_exponent: 6}
    expect: {load_equivalence: 0.0127}
    tolerance: 0.005
