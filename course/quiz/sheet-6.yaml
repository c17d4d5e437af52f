format: 1
questions:
- id: delphi-principle
  sheet: 6
  place: 1
  axis: 2
  lesson: 2-qualitative-methods
  text:
    ar: ما الذي تقوم عليه طريقة دلفي؟
    en: What is the Delphi method built on?
  options:
  - text:
      ar: جلسة حضورية لخبراء يعرف بعضهم بعضًا
      en: One meeting in person of experts known to each other
    why:
      ar: هذه لجنة الخبراء، وهي أسرع لكنها أكثر عرضة لتأثير الأشخاص.
      en: That is an expert panel, which is quicker but more open to personal influence.
  - text:
      ar: استشارة مكتوبة لخبير واحد معروف الاسم
      en: One written consultation of a single, named expert
    why:
      ar: دلفي تبحث عن اتفاق جماعة، ولا اتفاق مع خبير واحد.
      en: Delphi seeks a group's agreement, and one expert has nobody to agree with.
  - right: true
    text:
      ar: جولات من الاستبيان مع خبراء يجهل بعضهم بعضًا
      en: Rounds of questionnaires to experts unknown to each other
    why:
      ar: يراجع كل خبير رأيه في ضوء ملخص الجولة السابقة، دون ضغط من اسم أو منصب.
      en: Each expert revises their view in the light of the last round's summary, free of pressure from name or rank.

- id: conditional-definition
  sheet: 6
  place: 2
  axis: 1
  lesson: 1-what-forecasting-is
  text:
    ar: ما الذي نتنبأ به في التنبؤ المشروط، وانطلاقًا من ماذا؟
    en: In a conditional forecast, what is forecast, and from what?
  options:
  - right: true
    text:
      ar: المتغير التابع، من قيم مفترضة للمتغيرات التفسيرية
      en: The dependent variable, from assumed explanatory values
    why:
      ar: الشرط هو أن تتحقق القيم المفترضة، فإن أخطأت أخطأ التنبؤ معها.
      en: The condition is that the assumed values come true. If they are wrong, so is the forecast.
  - text:
      ar: المتغير التابع، من قيم مؤكدة للمتغيرات التفسيرية
      en: The dependent variable, from certain explanatory values
    why:
      ar: إذا كانت القيم مؤكدة فلا شرط، والتنبؤ غير مشروط.
      en: With certain values there is no condition, and the forecast is unconditional.
  - text:
      ar: المتغيرات التفسيرية، من قيم مفترضة للمتغير التابع
      en: The explanatory variables, from assumed dependent values
    why:
      ar: المتغيرات التفسيرية مدخلات النموذج، والمتغير التابع هو ما نتنبأ به.
      en: Explanatory variables are the model's inputs. The dependent variable is what is forecast.

- id: scenario-starting-point
  sheet: 6
  place: 3
  axis: 2
  lesson: 2-qualitative-methods
  text:
    ar: تكتب مؤسسة سيناريو للمستقبل الذي تطمح إليه. كيف ينبغي أن يكون؟
    en: A firm writes a scenario of the future it is aiming for. What must it be like?
  options:
  - text:
      ar: مرغوبًا ولو استحال، ينطلق من وضعها قديمًا
      en: Desirable even if impossible, starting from the past
    why:
      ar: المستحيل لا مسار إليه، ونقطة الانطلاق هي الوضع الراهن.
      en: No path leads to the impossible, and the starting point is the present situation.
  - right: true
    text:
      ar: ممكنًا ومرغوبًا، ينطلق من وضعها اليوم
      en: Possible and desirable, starting from today
    why:
      ar: السيناريو المنشود يصل الحاضر بهدف يمكن بلوغه.
      en: A target scenario joins the present to a goal that can be reached.
  - text:
      ar: ممكنًا ولو كرهته، ينطلق من وضعها اليوم
      en: Possible even if unwelcome, starting from today
    why:
      ar: يصلح هذا سيناريو تحذيريًا، لكنه ليس المستقبل الذي تطمح إليه.
      en: That would do as a warning scenario, but it is not the future the firm is aiming for.

- id: scenarios-turning-points
  sheet: 6
  place: 4
  axis: 2
  lesson: 2-qualitative-methods
  text:
    ar: أي سيناريو لسوق السيارات أجود؟
    en: Which scenario for the car market is the better one?
  options:
  - text:
      ar: سيناريو قابل للوقوع، يستبعد أي انقلاب في المسار
      en: One that could happen and rules out any turn in the path
    why:
      ar: استبعاد التحولات يترك المؤسسة عرضة للمفاجأة التي كُتب السيناريو لتفاديها.
      en: Ruling out turns leaves the firm open to the very surprise that scenarios are written to avoid.
  - right: true
    text:
      ar: سيناريو قابل للوقوع، ينبّه إلى مواضع انقلاب المسار
      en: One that could happen and flags where the path may turn
    why:
      ar: الكشف عن نقاط التحول، مع المعقولية، هو ما يضيفه السيناريو إلى مجرد تمديد الاتجاه.
      en: Spotting turning points, while staying plausible, is what a scenario adds to merely extending a trend.
  - text:
      ar: سيناريو مستحيل الوقوع، يستبعد أي انقلاب في المسار
      en: One that cannot happen and rules out any turn in the path
    why:
      ar: 'فاته المعياران معًا: المعقولية ورصد نقاط التحول.'
      en: 'It fails both tests: being plausible and spotting turning points.'

- id: semi-average-numbering
  sheet: 6
  place: 5
  axis: 3
  lesson: 3c-trend
  text:
    ar: طُبّقت طريقة نصفي السلسلة على السنوات من $2015$ إلى $2024$. أي ترقيم للزمن صحيح؟
    en: The semi-average method is applied to the years $2015$ to $2024$. Which numbering of time is right?
  options:
  - text:
      ar: $t_{2017} = 0,\ t_{2016} = 1$
      en: $t_{2017} = 0,\ t_{2016} = 1$
    why:
      ar: الأصل في موضعه، لكن السنة التي تسبقه تأخذ $-1$.
      en: The origin is well placed, but the year before it takes $-1$.
  - text:
      ar: $t_{2022} = 0,\ t_{2021} = 1$
      en: $t_{2022} = 0,\ t_{2021} = 1$
    why:
      ar: يجوز وضع الأصل في وسط النصف الثاني، لكن ما قبله يبقى سالبًا.
      en: The origin may go in the middle of the second half, but earlier years are still negative.
  - right: true
    text:
      ar: $t_{2017} = 0,\ t_{2018} = 1$
      en: $t_{2017} = 0,\ t_{2018} = 1$
    why:
      ar: سنة $2017$ وسط النصف الأول، وما بعد الأصل موجب. ويجوز أيضًا وضع الأصل في $2022$، وسط النصف الثاني.
      en: The year $2017$ is the middle of the first half, and later years are positive. The origin could also go at $2022$, the middle of the second.

- id: cyclical-component
  sheet: 6
  place: 6
  axis: 3
  lesson: 3a-components-and-form
  text:
    ar: ما الذي تصفه المركبة الدورية؟
    en: What does the cyclical component describe?
  options:
  - right: true
    text:
      ar: موجات رواج وكساد تتعاقب على مدى سنوات
      en: Waves of boom and slump that recur over years
    why:
      ar: الدورة تتكرر، لكنها أطول من السنة وطولها غير ثابت.
      en: A cycle recurs, but it is longer than a year and its length is not fixed.
  - text:
      ar: صدمات عابرة تقع مرة وتزول في أسابيع
      en: Passing shocks that strike once and fade in weeks
    why:
      ar: القصير الذي لا يتكرر هو المركبة العشوائية.
      en: What is short and does not recur is the irregular component.
  - text:
      ar: صعودًا متواصلًا لا رجوع فيه على مدى سنوات
      en: A steady climb over years that never turns back
    why:
      ar: الحركة الطويلة التي لا تتكرر هي الاتجاه العام.
      en: A long movement that does not recur is the trend.
