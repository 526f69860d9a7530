# Translations of whole-shaft-diagrams.yaml, matched by the English text. They are model-written.
- en: Points of the diagrams
  ru: Точки эпюр
  uk: Точки епюр
- en: left
  ru: слева
  uk: ліворуч
- en: right
  ru: справа
  uk: праворуч
- en: Position in the diagram
  ru: Координата на эпюре
  uk: Координата на епюрі
- en: Distance from the last station
  ru: Расстояние от последней точки
  uk: Відстань від останнього вточки
- en: Moment in the diagram, on the right, plane x<axis>
  ru: Момент на эпюре справа, плоскость x<axis>
  uk: Момент на епюрі праворуч, площина x<axis>
- en: Moment in the diagram, on the left, plane x<axis>
  ru: Момент на эпюре слева, плоскость x<axis>
  uk: Момент на епюрі ліворуч, площина x<axis>
- en: Deflection in the diagram, plane x<axis>
  ru: Прогиб на эпюре, плоскость x<axis>
  uk: Прогин на епюрі, площина x<axis>
- en: Resultant moment in the diagram, on the <side>
  ru: Суммарный момент на эпюре <side>
  uk: Сумарний момент на епюрі <side>
- en: Torque in the diagram
  ru: Крутящий момент на эпюре
  uk: Крутний момент на епюрі
- en: Resultant deflection in the diagram
  ru: Суммарный прогиб на эпюре
  uk: Сумарний прогин на епюрі
