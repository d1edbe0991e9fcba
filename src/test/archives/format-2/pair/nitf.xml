<?xml version="1.0" encoding="UTF-8"?>
<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://www.openarchives.org/OAI/2.0/ http://www.openarchives.org/OAI/2.0/OAI-PMH.xsd">
  <responseDate>2026-12-24T18:07:14Z</responseDate>
  <request verb="ListRecords" metadataPrefix="nitf">http://archive.example.org/oai</request>
  <ListRecords>
    <record>
      <header>
        <identifier>oai:archive.example.org:news/2</identifier>
        <datestamp>2026-12-24T18:04:04Z</datestamp>
        <setSpec>news:1989</setSpec>
      </header>
      <metadata>
        <nitf xmlns="http://iptc.org/std/NITF/2006-10-18/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://iptc.org/std/NITF/2006-10-18/ http://www.iptc.org/std/NITF/3.6/specification/nitf-3-6.xsd" baselang="zh-tw">
          <head>
            <title>虛構的好標題</title>
            <docdata>
              <doc-id id-string="2"/>
              <date.issue norm="19891227T000000+0800"/>
              <doc.copyright holder="虛構範例"/>
              <doc.rights owner="虛構鎮史館"/>
              <key-list>
                <keyword key="體育"/>
              </key-list>
            </docdata>
            <pubdata date.publication="19891227T000000+0800" position.section="體育"/>
          </head>
          <body>
            <body.head>
              <hedline>
                <hl1>虛構的好標題</hl1>
              </hedline>
              <rights>虛構日報</rights>
              <byline>林虛構</byline>
              <dateline>
                <story.date>1989-12-27</story.date>
              </dateline>
            </body.head>
            <body.content>
              <p>這是虛構的內文。</p>
            </body.content>
            <body.end>
              <tagline>
                <lang>zh-tw</lang>
                <copyrite>虛構範例</copyrite>
              </tagline>
            </body.end>
          </body>
        </nitf>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:archive.example.org:photos/p1</identifier>
        <datestamp>2026-12-24T18:05:16Z</datestamp>
        <setSpec>photos:1966</setSpec>
      </header>
      <metadata>
        <nitf xmlns="http://iptc.org/std/NITF/2006-10-18/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://iptc.org/std/NITF/2006-10-18/ http://www.iptc.org/std/NITF/3.6/specification/nitf-3-6.xsd">
          <head>
            <title>虛構的照片</title>
            <docdata>
              <doc-id id-string="p1"/>
              <doc.rights owner="虛構鎮史館"/>
              <key-list>
                <keyword key="漁港"/>
              </key-list>
            </docdata>
          </head>
          <body>
            <body.head>
              <hedline>
                <hl1>虛構的照片</hl1>
              </hedline>
              <rights>虛構鎮史館</rights>
              <dateline>
                <story.date>1966</story.date>
              </dateline>
            </body.head>
            <body.content>
              <media media-type="image">
                <media-reference mime-type="image/png" source="http://archive.example.org/files/photos/p1/p1.png"/>
              </media>
            </body.content>
            <body.end>
              <tagline>
                <copyrite>虛構範例</copyrite>
              </tagline>
            </body.end>
          </body>
        </nitf>
      </metadata>
    </record>
    <record>
      <header>
        <identifier>oai:archive.example.org:relics/r1</identifier>
        <datestamp>2026-12-24T18:05:58Z</datestamp>
        <setSpec>relics:1901</setSpec>
      </header>
      <metadata>
        <nitf xmlns="http://iptc.org/std/NITF/2006-10-18/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://iptc.org/std/NITF/2006-10-18/ http://www.iptc.org/std/NITF/3.6/specification/nitf-3-6.xsd">
          <head>
            <title>虛構的石碑</title>
            <docdata>
              <doc-id id-string="r1"/>
              <doc.rights owner="虛構鎮史館"/>
              <key-list>
                <keyword key="碑"/>
              </key-list>
            </docdata>
          </head>
          <body>
            <body.head>
              <hedline>
                <hl1>虛構的石碑</hl1>
              </hedline>
              <rights>虛構鎮史館</rights>
              <dateline>
                <story.date>1901</story.date>
              </dateline>
            </body.head>
            <body.content/>
            <body.end>
              <tagline>
                <copyrite>虛構範例</copyrite>
              </tagline>
            </body.end>
          </body>
        </nitf>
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
        <nitf xmlns="http://iptc.org/std/NITF/2006-10-18/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="http://iptc.org/std/NITF/2006-10-18/ http://www.iptc.org/std/NITF/3.6/specification/nitf-3-6.xsd" baselang="zh-tw">
          <head>
            <title>虛構的新標題</title>
            <docdata>
              <doc-id id-string="1"/>
              <date.issue norm="19900403T000000+0800"/>
              <doc.copyright holder="虛構範例"/>
              <doc.rights owner="虛構鎮史館"/>
              <key-list>
                <keyword key="體育"/>
              </key-list>
            </docdata>
            <pubdata date.publication="19900403T000000+0800" position.section="體育"/>
          </head>
          <body>
            <body.head>
              <hedline>
                <hl1>虛構的新標題</hl1>
              </hedline>
              <rights>虛構日報</rights>
              <byline>林虛構</byline>
              <dateline>
                <story.date>1990-04-03</story.date>
              </dateline>
            </body.head>
            <body.content>
              <p>這是虛構的內文。</p>
            </body.content>
            <body.end>
              <tagline>
                <lang>zh-tw</lang>
                <copyrite>虛構範例</copyrite>
              </tagline>
            </body.end>
          </body>
        </nitf>
      </metadata>
    </record>
  </ListRecords>
</OAI-PMH>
