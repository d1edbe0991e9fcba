<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/ http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd">
  <responseDate>2026-12-24T18:07:13Z</responseDate>
  <request verb="ListRecords" metadataPrefix="oai_dc">http://archive.example.org/oai</request>
  <ListRecords>
    <record>
      <header>
        <identifier>oai:archive.example.org:news/2</identifier>
        <datestamp>2026-12-24T18:04:04Z</datestamp>
        <setSpec>news:1989</setSpec>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
          <dc:title xml:lang="zh-TW">虛構的好標題</dc:title>
          <dc:creator>林虛構</dc:creator>
          <dc:subject>體育</dc:subject>
          <dc:description xml:lang="zh-TW">這是虛構的內文。</dc:description>
          <dc:publisher>虛構日報</dc:publisher>
          <dc:date>1989-12-27</dc:date>
          <dc:type>文字</dc:type>
          <dc:format>XML檔</dc:format>
          <dc:identifier>oai:archive.example.org:news/2</dc:identifier>
          <dc:identifier>http://archive.example.org/id/news/2</dc:identifier>
          <dc:source>http://archive.example.org/records/news/2</dc:source>
          <dc:language>中文</dc:language>
          <dc:relation>虛構鎮史館</dc:relation>
          <dc:relation>http://archive.example.org</dc:relation>
          <dc:rights>虛構範例</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:archive.example.org:photos/p1</identifier>
        <datestamp>2026-12-24T18:05:16Z</datestamp>
        <setSpec>photos:1966</setSpec>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
          <dc:title>虛構的照片(p1)</dc:title>
          <dc:subject>關鍵字：漁港</dc:subject>
          <dc:description>拍攝日期：1966</dc:description>
          <dc:publisher>虛構鎮史館</dc:publisher>
          <dc:format>數位化格式：image/png</dc:format>
          <dc:identifier>oai:archive.example.org:photos/p1</dc:identifier>
          <dc:identifier>http://archive.example.org/id/photos/p1</dc:identifier>
          <dc:rights>數位版權歸屬：虛構範例</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:archive.example.org:relics/r1</identifier>
        <datestamp>2026-12-24T18:05:58Z</datestamp>
        <setSpec>relics:1901</setSpec>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
          <dc:title>虛構的石碑</dc:title>
          <dc:subject>碑</dc:subject>
          <dc:publisher>虛構鎮史館</dc:publisher>
          <dc:date>1901</dc:date>
          <dc:format>石</dc:format>
          <dc:identifier>oai:archive.example.org:relics/r1</dc:identifier>
          <dc:identifier>http://archive.example.org/id/relics/r1</dc:identifier>
          <dc:rights>虛構範例</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
    <record>
      <header status="deleted">
        <identifier>oai:archive.example.org:news/3</identifier>
        <datestamp>2026-12-24T18:06:17Z</datestamp>
        <setSpec>news:1991</setSpec>
      </header>
    </record>
    <record>
      <header>
        <identifier>oai:archive.example.org:news/1</identifier>
        <datestamp>2026-12-24T18:07:12Z</datestamp>
        <setSpec>news:1990</setSpec>
      </header>
      <metadata>
        <oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/oai_dc/ http://www.openarchives.org/OAI/2.0/oai_dc.xsd">
          <dc:title xml:lang="zh-TW">虛構的新標題</dc:title>
          <dc:creator>林虛構</dc:creator>
          <dc:subject>體育</dc:subject>
          <dc:description xml:lang="zh-TW">這是虛構的內文。</dc:description>
          <dc:publisher>虛構日報</dc:publisher>
          <dc:date>1990-04-03</dc:date>
          <dc:type>文字</dc:type>
          <dc:format>XML檔</dc:format>
          <dc:identifier>oai:archive.example.org:news/1</dc:identifier>
          <dc:identifier>http://archive.example.org/id/news/1</dc:identifier>
          <dc:source>http://archive.example.org/records/news/1</dc:source>
          <dc:language>中文</dc:language>
          <dc:relation>虛構鎮史館</dc:relation>
          <dc:relation>http://archive.example.org</dc:relation>
          <dc:rights>虛構範例</dc:rights>
        </oai_dc:dc>
      </metadata>
    </record>
  </ListRecords>
</OAI-PMH>
