<?xml version="1.0" encoding="UTF-8"?>
<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#">
<Description><MeasurementUnit>pixel</MeasurementUnit></Description>
<Layout><Page ID="P1" PHYSICAL_IMG_NR="1" WIDTH="1000" HEIGHT="1300"><PrintSpace>
<TextBlock ID="B1">
<TextLine HPOS="845" VPOS="60" WIDTH="100" HEIGHT="400"><String CONTENT="望潮日報" HPOS="845" VPOS="60" WIDTH="100" HEIGHT="400"/></TextLine>
<TextLine HPOS="884" VPOS="500" WIDTH="26" HEIGHT="286"><String CONTENT="民國五十八年八月廿五日" HPOS="884" VPOS="500" WIDTH="26" HEIGHT="286"/></TextLine>
<TextLine HPOS="884" VPOS="900" WIDTH="26" HEIGHT="78"><String CONTENT="第一版" HPOS="884" VPOS="900" WIDTH="26" HEIGHT="78"/></TextLine>
<TextLine HPOS="884" VPOS="1100" WIDTH="26" HEIGHT="130"><String CONTENT="虛構的範例" HPOS="884" VPOS="1100" WIDTH="26" HEIGHT="130"/></TextLine>
</TextBlock>
<TextBlock ID="B2">
<TextLine HPOS="763" VPOS="50" WIDTH="37" HEIGHT="259"><String CONTENT="走失水牛找到了" HPOS="763" VPOS="50" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="717" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="晚霞村一頭水牛前天掙脫繩子，" HPOS="717" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="村民找了一夜，發現牠在球場外" HPOS="679" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="野吃草。飼主林硯寧向球隊道歉" HPOS="641" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="603" VPOS="50" WIDTH="27" HEIGHT="297"><String CONTENT="，教練說正好省了割草。" HPOS="603" VPOS="50" WIDTH="27" HEIGHT="297"/></TextLine>
</TextBlock>
<TextBlock ID="B3">
<TextLine HPOS="531" VPOS="50" WIDTH="37" HEIGHT="185"><String CONTENT="魚市場行情" HPOS="531" VPOS="50" WIDTH="37" HEIGHT="185"/></TextLine>
<TextLine HPOS="485" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="昨天進港的漁船多，虱目魚供應" HPOS="485" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="447" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="充足，拍賣不到一個鐘頭就結束" HPOS="447" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="409" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="。蔡硯生說，想吃魚的主婦這兩" HPOS="409" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="371" VPOS="50" WIDTH="27" HEIGHT="135"><String CONTENT="天最划算。" HPOS="371" VPOS="50" WIDTH="27" HEIGHT="135"/></TextLine>
</TextBlock>
<TextBlock ID="B4">
<TextLine HPOS="299" VPOS="50" WIDTH="37" HEIGHT="259"><String CONTENT="螺聲里新橋通行" HPOS="299" VPOS="50" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="253" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="跨越星子溪支流的新橋昨天開放" HPOS="253" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="215" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="，由村裡最年長的夫婦率先走過" HPOS="215" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="177" VPOS="50" WIDTH="27" HEIGHT="378"><String CONTENT="。賴澄生表示，砂石都是大家一" HPOS="177" VPOS="50" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="139" VPOS="50" WIDTH="27" HEIGHT="189"><String CONTENT="擔一擔挑來的。" HPOS="139" VPOS="50" WIDTH="27" HEIGHT="189"/></TextLine>
</TextBlock>
<TextBlock ID="B5">
<TextLine HPOS="763" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="一期稻作開鐮" HPOS="763" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="717" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="稻穗垂得低低的，農家趁著晴天" HPOS="717" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="搶割，連廟埕都借來曬穀。農會" HPOS="679" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="估計，今年收成比去年多一成。" HPOS="641" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="603" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="莊澄安說，最怕午後的西北雨，" HPOS="603" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="565" VPOS="463" WIDTH="27" HEIGHT="351"><String CONTENT="一打雷全家都得跑出來收穀。" HPOS="565" VPOS="463" WIDTH="27" HEIGHT="351"/></TextLine>
</TextBlock>
<TextBlock ID="B6">
<TextLine HPOS="493" VPOS="463" WIDTH="37" HEIGHT="222"><String CONTENT="星子村通公車" HPOS="493" VPOS="463" WIDTH="37" HEIGHT="222"/></TextLine>
<TextLine HPOS="447" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="第一班公車昨天開進星子村，居" HPOS="447" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="409" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="民在站牌旁放鞭炮迎接。乘客曾" HPOS="409" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="371" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="澄川說，從前看一次病要走半天" HPOS="371" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="333" VPOS="463" WIDTH="27" HEIGHT="270"><String CONTENT="，現在半個鐘頭就到。" HPOS="333" VPOS="463" WIDTH="27" HEIGHT="270"/></TextLine>
</TextBlock>
<TextBlock ID="B7">
<TextLine HPOS="261" VPOS="463" WIDTH="37" HEIGHT="148"><String CONTENT="渡船換新" HPOS="261" VPOS="463" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="215" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="往返內港兩岸的新渡船昨天啟用" HPOS="215" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="177" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="，腳踏車也能上船。乘客洪硯滿" HPOS="177" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="139" VPOS="463" WIDTH="27" HEIGHT="378"><String CONTENT="說，船是新的，票價沒變，最實" HPOS="139" VPOS="463" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="101" VPOS="463" WIDTH="27" HEIGHT="54"><String CONTENT="在。" HPOS="101" VPOS="463" WIDTH="27" HEIGHT="54"/></TextLine>
</TextBlock>
<TextBlock ID="B8">
<TextLine HPOS="763" VPOS="876" WIDTH="37" HEIGHT="259"><String CONTENT="雨季裡的修傘攤" HPOS="763" VPOS="876" WIDTH="37" HEIGHT="259"/></TextLine>
<TextLine HPOS="717" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="雨下個不停，市場口的修傘攤前" HPOS="717" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="679" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="排起了隊。老師傅說，傘骨斷了" HPOS="679" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="641" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="可以換，用順手的傘丟了可惜。" HPOS="641" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
</TextBlock>
<TextBlock ID="B9">
<TextLine HPOS="569" VPOS="876" WIDTH="37" HEIGHT="148"><String CONTENT="暑氣逼人" HPOS="569" VPOS="876" WIDTH="37" HEIGHT="148"/></TextLine>
<TextLine HPOS="523" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="氣溫連日超過三十四度，老街冰" HPOS="523" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="485" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="店的刨冰機從早轉到晚。老闆莊" HPOS="485" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="447" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="澄滿說，賣得最好的還是粉圓加" HPOS="447" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="409" VPOS="876" WIDTH="27" HEIGHT="81"><String CONTENT="糖水。" HPOS="409" VPOS="876" WIDTH="27" HEIGHT="81"/></TextLine>
</TextBlock>
<TextBlock ID="B10">
<TextLine HPOS="337" VPOS="876" WIDTH="37" HEIGHT="296"><String CONTENT="衛生所辦急救講習" HPOS="337" VPOS="876" WIDTH="37" HEIGHT="296"/></TextLine>
<TextLine HPOS="291" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="學員輪流練習包紮和人工呼吸，" HPOS="291" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="253" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="結業時每艘船獲贈一個急救箱。" HPOS="253" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="215" VPOS="876" WIDTH="27" HEIGHT="378"><String CONTENT="護理長莊榕音說，海上叫不到醫" HPOS="215" VPOS="876" WIDTH="27" HEIGHT="378"/></TextLine>
<TextLine HPOS="177" VPOS="876" WIDTH="27" HEIGHT="297"><String CONTENT="生，同船的人就是醫生。" HPOS="177" VPOS="876" WIDTH="27" HEIGHT="297"/></TextLine>
</TextBlock>
</PrintSpace></Page></Layout>
</alto>
