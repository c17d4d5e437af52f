format: 1
title:
  ar: "الواجب 1: مفاهيم التنبؤ"
  en: "Homework 1: What forecasting is"
exercises:
- title:
    ar: أي نوع من التنبؤ؟
    en: Which kind of forecast?
  text:
    ar: تصنع مؤسسة المياه المعدنية وتوزّعها على عدة ولايات. الأسئلة الآتية كلها من عمل مصلحة الدراسات فيها.
    en: A firm bottles mineral water and sells it in several provinces. Every question below comes from its planning office.
  parts:
  - text:
      ar: قالت المصلحة إن مبيعات الصيف القادم ستقع بين 40 و46 مليون قارورة باحتمال 95%. ما صيغة هذا التنبؤ؟
      en: The office says that next summer's sales will lie between 40 and 46 million bottles, with 95% probability. What kind of forecast is that?
    points: 1.5
    lesson: 1-what-forecasting-is
    choices:
    - ar: تنبؤ بنقطة
      en: A point forecast
      why: {ar: التنبؤ بنقطة رقم واحد، وهنا حدّان., en: "A point forecast is one number, and here there are two bounds."}
    - right: true
      ar: تنبؤ بمجال
      en: An interval forecast
      why: {ar: حدّان واحتمال لوقوع القيمة بينهما., en: It gives two bounds and the chance of falling between them.}
    - ar: تنبؤ بعد التحقق
      en: An ex post forecast
      why: {ar: الصيف القادم لم يأتِ بعد، فلا قيمة فعلية نقارن بها., en: "Next summer has not come, so there is no actual value to compare with."}
  - text:
      ar: لم تستعمل المصلحة في أحد نماذجها إلا مبيعات الأشهر الماضية. ما الذي يعجز عنه هذا النموذج؟
      en: One of the office's models uses nothing but past monthly sales. What can that model not do?
    points: 1.5
    lesson: 1-what-forecasting-is
    choices:
    - right: true
      ar: أن يبيّن أثر رفع السعر في المبيعات
      en: Show what a price rise would do to sales
      why: {ar: السعر ليس في النموذج؛ تفسير الأسباب من شأن النموذج القياسي., en: Price is not in the model. Explaining causes takes an econometric model.}
    - ar: أن يلتقط ارتفاع المبيعات المتكرر كل صيف
      en: Pick up the rise in sales that comes every summer
      why: {ar: الموسم ظاهر في المبيعات الماضية نفسها., en: The season shows in past sales themselves.}
    - ar: أن يعطي رقمًا لمبيعات الشهر القادم
      en: Give a figure for next month's sales
      why: {ar: الأجل القصير هو ما تصلح له السلاسل الزمنية., en: The short term is what time series are best at.}
  - text:
      ar: تسأل الإدارة هل تخفّض المؤسسات الأخرى أسعارها إن خفّضنا سعرنا. في أي مجال من مجالات التنبؤ يقع السؤال؟
      en: Management asks whether other bottlers would cut their prices if the firm cut its own. Which field of forecasting is that?
    points: 1.5
    lesson: 1-what-forecasting-is
    choices:
    - ar: حالة الاقتصاد
      en: The economy
      why: {ar: ذلك مجال الرواج والركود في البلد كله., en: That field is about booms and slumps in the whole country.}
    - ar: سلوك المستهلك
      en: Consumers
      why: {ar: السؤال عن البائعين الآخرين لا عن المشترين., en: "The question is about other sellers, not about buyers."}
    - right: true
      ar: المنافسة
      en: Competition
      why: {ar: المطلوب معرفة ردّ المنافسين على قرار المؤسسة., en: It asks how rivals will answer the firm's move.}
  - text:
      ar: دلّت الأرقام على أن الطلب سيفوق طاقة المصنع، فقرّرت الإدارة شراء خط تعبئة ثانٍ. ماذا يسمّى هذا القرار؟
      en: The figures show that demand will outgrow the plant, so management decides to buy a second bottling line. What is that decision?
    points: 1.5
    lesson: 1-what-forecasting-is
    choices:
    - ar: تقدير
      en: Estimation
      why: {ar: التقدير بناء نموذج يصف البيانات., en: Estimation is building a model that describes the data.}
    - right: true
      ar: تخطيط
      en: Planning
      why: {ar: هو فعل مقصود يغيّر ما كان سيحدث., en: It is deliberate action that changes what would have happened.}
    - ar: توقع
      en: Projection
      why: {ar: التوقع هو الذي أعطى رقم الطلب، والقرار جاء بعده., en: The projection gave the demand figure. The decision came after it.}

- title:
    ar: الحكم على تنبؤات مضت
    en: Judging past forecasts
  text:
    ar: >-
      تريد المصلحة أن تعرف هل يُعتمد على نموذجها. في الجدول ما بيع فعلًا من <<first>> إلى <<last>>، وما كان النموذج
      قد أعطاه للسنوات نفسها.
    en: >-
      The office wants to know whether its model can be trusted. The table has actual sales from <<first>> to <<last>>,
      and what the model had given for the same years.
  method: accuracy
  options: {predicted: [118, 121, 119, 123, 122]}
  data:
    length: 5
    shape: level
    level: 120
    start: 2020
    name: {ar: المبيعات الفعلية, en: Actual sales}
  parts:
  - text:
      ar: احسب خطأ كل سنة، وهو القيمة الفعلية ناقص القيمة المتنبأ بها.
      en: Find each year's error, which is the actual value minus the forecast.
    ask: {errors: 2}
  - text:
      ar: اكتب حجم كل خطأ، دون إشارته، نسبةً مئوية من القيمة الفعلية، ثم احسب متوسط هذه النسب.
      en: Write the size of each error, without its sign, as a percentage of the actual value. Then find their mean.
    ask: {relative_errors: 2, mape: 1}
  - text:
      ar: لا تقبل الإدارة نموذجًا يبلغ متوسط خطئه النسبي 10%. ما قرارها حسب أرقامك؟
      en: Management rejects a model whose mean relative error reaches 10%. On your figures, what does it decide?
    points: 1
    decide: mape
    choices:
    - {below: 10, ar: تحتفظ بالنموذج, en: It keeps the model}
    - {ar: تبحث عن نموذج آخر, en: It looks for another model}
  - text:
      ar: ارسم المبيعات الفعلية، وأضف إليها الأخطاء التي حسبتها.
      en: Draw actual sales, and add the errors that you found.
    chart: [y, errors]
    rubric:
    - {points: 1, ar: المنحنيان يوافقان بيانات الطالب وأرقامه., en: Both curves agree with the student's data and figures.}
    - {points: 1, ar: للرسم عنوان ومحوران مسمّيان ومفتاح., en: "The chart has a title, named axes and a legend."}
    answer:
      ar: منحنى للمبيعات، وتحته منحنى للأخطاء قريب من الصفر.
      en: A curve of sales, and far below it a curve of errors close to zero.

- title:
    ar: دالتك الأولى
    en: Your first function
  parts:
  - text:
      ar: >-
        من أبسط التنبؤات أن نأخذ متوسط آخر ثلاث مشاهدات. أكمل الدالة لتعيد هذا المتوسط لأي قائمة `y`. آخر قيمة في
        القائمة هي `y[-1]`، والتي قبلها `y[-2]`.
      en: >-
        One of the simplest forecasts is the mean of the last three observations. Complete the function so that it returns
        that mean for any list `y`. The list's last value is `y[-1]`, and the one before it is `y[-2]`.
    hint:
      ar: اجمع القيم الثلاث بين قوسين قبل أن تقسم.
      en: Add the three values inside brackets before you divide.
    points: 2
    function: mean_of_last_three
    method: moving-average-forecast
    options: {window: 3}
    returns: forecast 1
    example: [12, 15, 11, 14, 17]
    hidden: [{length: 6}, {length: 9}]
    solution: |
      def mean_of_last_three(y):
          return (y[-1] + y[-2] + y[-3]) / 3

- title:
    ar: مراحل التنبؤ
    en: The stages of a forecast
  parts:
  - text:
      ar: تريد مخبزة أن تعرف كم رغيفًا تخبز كل يوم في رمضان القادم. اذكر مراحل التنبؤ بالترتيب، وقل ما تفعله المخبزة في كل منها.
      en: A bakery wants to know how many loaves to bake each day next Ramadan. List the stages of forecasting in order, and say what the bakery does at each.
    rubric:
    - {points: 2, ar: المراحل الست بترتيبها., en: "The six stages, in order."}
    - {points: 2, ar: كل مرحلة مطبّقة على المخبزة., en: Each stage is applied to the bakery.}
    answer:
      ar: >-
        تحدّد الغرض: عدد الأرغفة اليومي. تجمع مبيعات رمضان في الأعوام السابقة وما أحاط بها. ترسم الأرقام وتفحصها وتعيّن
        المدة. تختار طريقة تناسب أجلًا قصيرًا وميزانية صغيرة. تقرّر كمية الدقيق وعدد العمال. ثم تقارن كل يوم ما باعته بما
        تنبأت به وتصحّح.
      en: >-
        It sets the aim: loaves a day. It gathers sales from earlier Ramadans and what surrounded them. It charts and
        checks the figures and fixes the period. It picks a method that suits a short term and a small budget. It decides
        on flour and staff. Then each day it compares sales with the forecast and adjusts.
