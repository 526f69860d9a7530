# The ways in which a part can fail. A method lists those that bear on its part under
# `not_assessed`; the first page of a report names each one that no assessed check `covers`.
format: 3

failure_modes:
  yielding: yielding under the peak load
  fatigue: fatigue of the shaft
  notch-fatigue: fatigue at notches and in torsion
  hardened-layer: fatigue under a hardened surface layer
  axial-fatigue: fatigue under an alternating axial force
  buckling: buckling
  stiffness: lack of stiffness
  critical-speed: resonance at a critical speed
  hub-joint: failure of keys and press fits
  wear: wear of plain bearings
  seizure: overheating and seizure
  bearing-thrust: thrust on a plain bearing
  indentation: indentation of the rolling contact
  bearing-fatigue: fatigue of rolling bearings
  bearing-static: static overload of rolling bearings
  bearing-pairs: thrust between angular-contact or tapered pairs
  corrosion: corrosion and creep
  other-failures: any failure of an element that its safety factor does not describe
