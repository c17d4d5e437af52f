format: 1
title:
  ar: "الواجب 2: الطرق الكيفية"
  en: "Homework 2: Qualitative methods"
exercises:
- title:
    ar: جولة من جولات دلفي
    en: A Delphi round
  text:
    ar: >-
      تنوي مؤسسة أن تبيع سخانات شمسية، وليس لها مبيعات سابقة تقيس عليها. سأل المنسق <<n>> خبراء، كلًّا على انفراد، عن
      مبيعات السنة الأولى.
    en: >-
      A firm plans to sell solar water heaters and has no past sales to go on. The coordinator asked <<n>> experts, each
      alone, for the first year's sales.
  method: delphi
  options: {threshold: 0.2}
  data:
    length: 8
    name: {ar: التقدير, en: Estimate}
  parts:
  - text:
      ar: رتّب التقديرات تصاعديًا، ثم أوجد وسيطها.
      en: Put the estimates in rising order, then find their median.
    ask: {ordered: 0.5, median: 1}
  - text:
      ar: أوجد الربيع الأول (وسيط النصف الأدنى) والربيع الثالث (وسيط النصف الأعلى)، ثم المدى بينهما.
      en: Find the first quartile (the median of the lower half), the third (that of the upper half), and the range between them.
    ask: {q1: 0.75, q3: 0.75, iqr: 0.5}
  - text:
      ar: يعدّ المنسق الخبراء متفقين إذا لم يتجاوز المدى الربيعي، مقسومًا على الوسيط، <<threshold>>. ماذا يفعل الآن؟
      en: The coordinator takes the experts to agree if the interquartile range, divided by the median, is at most <<threshold>>. What comes next?
    points: 1
    decide: conclusion
    choices:
    - {when: consensus, ar: يوقف الجولات ويعتمد الوسيط, en: Stop and adopt the median}
    - {when: no-consensus, ar: يرسل الخلاصة إلى الخبراء ويبدأ جولة أخرى, en: Send the experts the summary and start another round}
  - text:
      ar: مثّل التقديرات المرتبة بأعمدة.
      en: Show the ordered estimates as bars.
    chart: [ordered]
    rubric:
    - {points: 1, ar: عمود لكل خبير، والأعمدة تصاعدية., en: "One bar for each expert, in rising order."}
    - {points: 0.5, ar: للرسم عنوان يبيّن ما يمثّله., en: A title says what the chart shows.}
    answer:
      ar: أعمدة تعلو بالتدريج، ويظهر في طرفيها الخبراء البعيدون عن رأي الأغلبية.
      en: Bars that rise step by step, with the experts who stand apart from the rest at the two ends.

- title:
    ar: السيناريوهات
    en: Scenarios
  text:
    ar: كتب مصدّر تمور <<n>> سيناريوهات لموسمه القادم، وقدّر لكل منها الكمية التي سيصدّرها واحتمال وقوعه.
    en: A date exporter wrote <<n>> scenarios for next season, each with the quantity exported and its probability.
  method: scenarios
  options: {weights: [0.2, 0.5, 0.3]}
  data:
    length: 3
    name: {ar: الصادرات (طن), en: Exports (tonnes)}
  parts:
  - text:
      ar: احسب الصادرات المتوقعة، مرجّحًا كل سيناريو باحتماله.
      en: Find expected exports, weighting each scenario by its probability.
    ask: {expected: 1.5}
  - text:
      ar: قِس المخاطرة بالانحراف المعياري حول القيمة المتوقعة.
      en: Measure the risk by the standard deviation around the expected value.
    ask: {std: 1.5}
  - text:
      ar: أكمل الدالة لتعيد القيمة المتوقعة لثلاثة سيناريوهات، نتائجها في `y` واحتمالاتها في `weights`. أول قيمة في القائمة هي `y[0]`.
      en: Complete the function so that it returns the expected value of three scenarios, with outcomes in `y` and probabilities in `weights`. A list's first value is `y[0]`.
    hint:
      ar: اضرب `y[0]` في `weights[0]`، وافعل ذلك بالبقية، ثم اجمع.
      en: Multiply `y[0]` by `weights[0]`, do the same for the others, and add.
    points: 2
    function: expected_outcome
    arguments: [weights]
    returns: expected
    example: [100, 150, 240]
    hidden:
    - {length: 3, weights: [0.15, 0.45, 0.4]}
    - {length: 3, weights: [0.55, 0.35, 0.1]}
    solution: |
      def expected_outcome(y, weights):
          return y[0] * weights[0] + y[1] * weights[1] + y[2] * weights[2]

- title:
    ar: الاستقصاء
    en: A survey
  text:
    ar: "ذاق زبائن اختيروا عشوائيًا عصيرًا جديدًا وسُئلوا هل يشترونه. الأجوبة: 1 نعم، 2 لا، 3 لا أدري."
    en: "Customers picked at random tasted a new juice and were asked if they would buy it. The answers: 1 yes, 2 no, 3 not sure."
  method: survey
  options: {confidence: 0.95}
  data:
    length: 3
    name: {ar: عدد المجيبين, en: Respondents}
  parts:
  - text:
      ar: احسب حجم العينة، والنسبة المئوية لكل جواب.
      en: Find the size of the sample, and the percentage that gave each answer.
    ask: {size: 0.5, shares: 1.5}
  - text:
      ar: احسب هامش الخطأ لنسبة «نعم» عند ثقة 95% ($z = 1.96$)، ثم حدّي مجالها.
      en: Find the margin of error of the share of "yes" at 95% confidence ($z = 1.96$), and the two ends of its interval.
    ask: {margins 1: 1, lower 1: 0.5, upper 1: 0.5}
  - text:
      ar: لن يُطرح العصير إلا إذا كان الحد الأدنى لنسبة «نعم» 30% على الأقل. ما القرار؟
      en: The juice goes on sale only if the lower end for "yes" is at least 30%. What is the decision?
    points: 1
    decide: lower 1
    choices:
    - {below: 30, ar: لا يُطرح الآن, en: Do not launch it yet}
    - {ar: يُطرح في السوق, en: Launch it}

- title:
    ar: اختيار الطريقة
    en: Choosing a method
  parts:
  - text:
      ar: قدّرت مؤسسة مبيعات فرعها الجديد في سطيف انطلاقًا من مبيعات فرعها في باتنة حين كان جديدًا. أي طريقة استعملت؟
      en: A firm estimated sales at its new branch in Sétif from those of its Batna branch when that was new. Which method did it use?
    points: 1
    lesson: 2-qualitative-methods
    choices:
    - ar: الحدس
      en: Intuition
      why: {ar: الحدس رأي شخصي لا يستند إلى حالة معيّنة., en: Intuition is a personal view that rests on no particular case.}
    - ar: السيناريوهات
      en: Scenarios
      why: {ar: لم تُكتب هنا عدة صور للمستقبل., en: Nobody wrote several futures here.}
    - right: true
      ar: التناظر
      en: Analogy
      why: {ar: قاست حالة جديدة على حالة تشبهها سبق أن عرفتها., en: It judged a new case by a similar one that it already knew.}
  - text:
      ar: المدير العام واحد من الخبراء، ولا يجرؤ أحد على مخالفته. هل تنصح بدلفي أم بلجنة الخبراء؟ علّل، واذكر ثمن اختيارك.
      en: The managing director is one of the experts, and nobody dares to contradict him. Would you advise Delphi or an expert panel? Say why, and what your choice costs.
    rubric:
    - {points: 2, ar: دلفي، لأن الأجوبة فيها بلا أسماء وبلا اجتماع., en: "Delphi, because answers are unnamed and there is no meeting."}
    - {points: 1, ar: عيب واحد من عيوبها., en: One of its drawbacks.}
    answer:
      ar: >-
        دلفي أنسب، فكل خبير يجيب وحده ولا يُعرف صاحب الرأي، فلا يطغى رأي المدير. وثمنها أنها بطيئة، وقد يملّ الخبراء
        من توالي الجولات.
      en: >-
        Delphi suits better: each expert answers alone and unnamed, so the director's view cannot dominate. It is slow,
        though, and experts may tire of the rounds.
